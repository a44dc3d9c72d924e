import assert from "node:assert/strict";
import { execFileSync, execSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { after, test } from "node:test";
import { Editor, eventually } from "./editor";

const editor = await Editor.connect();
const { page, view } = editor;
const inWorkspace = (file: string) => path.join(editor.workspace, file);
const region = (name: string) => view.getByRole("region", { name });
const button = (name: string | RegExp) => view.getByRole("button", { name });
after(() => editor.close());

/** A test that leaves a picture of the editor in out/ if it fails. */
function scenario(name: string, steps: () => Promise<void>): void {
  test(name, async () => {
    try {
      await steps();
    } catch (error) {
      await page.screenshot({ path: `out/failed-${name.replace(/\W+/g, "-")}.png` });
      await page.keyboard.press("Escape");
      throw error;
    }
  });
}

scenario("an unsafe variable is marked, and its quick fix mends it", async () => {
  await editor.open("unsafe.lp");
  await page.locator(".squiggly-error").first().waitFor();
  await page.keyboard.press("F8");
  await page.locator(".marker-widget", { hasText: /Y\sis\sunsafe/ }).waitFor();
  await page.keyboard.press("Escape");
  await page.keyboard.press("Control+.");
  await page.locator(".action-widget", { hasText: "node(Y)" }).waitFor();
  await page.keyboard.press("Enter");
  await editor.lines("unsafe.lp").getByText("node(Y)").waitFor();
  await page.locator(".squiggly-error").first().waitFor({ state: "detached" });
  await page.keyboard.press("Control+S");
});

scenario("the hover gives a rule's cost before any grounding", async () => {
  await editor.open("pairs.lp", 4);
  await editor.status("pairs.lp").waitFor();
  await editor.run("Show or Focus Hover");
  const hover = await page.locator(".monaco-hover", { hasText: "C(n)" }).innerText();
  assert.match(hover, /estimated/i);
  assert.match(hover, /split.*pick\([XY]\)/is);
});

scenario("a save updates the status bar and the ground program, and keeps the focus", async () => {
  await editor.open("pairs.lp");
  await editor.rewriteLine("#const n = 3.");
  await editor.status(/\b9 rules/).waitFor();
  await editor.run("Groundwork: Show Ground Program");
  await editor.lines("pairs.ground.lp").getByText("number(3)").waitFor();
  await page.locator('.monaco-editor.focused[data-uri$="/pairs.lp"]').waitFor();
  await editor.rewriteLine("#const n = 12.");
  await editor.status(/90 rules.*rules x10/).waitFor();
  await editor.lines("pairs.ground.lp").getByText("number(12)").waitFor();
  assert(await page.locator('.monaco-editor.focused[data-uri$="/pairs.lp"]').isVisible());
  await editor.status("90 rules").click();
  await view.getByText("preview on save").waitFor();
});

scenario("the instances of one rule are listed", async () => {
  await editor.open("pairs.lp", 4);
  await editor.run("Groundwork: Show Instances of This Rule");
  const listing = editor.lines("instances.lp");
  await listing.getByText(/pairs\.lp:4/).waitFor();
  assert.match(await listing.innerText(), /:-\s?pick\(\d+\),\s?pick\(\d+\)\./);
  assert.doesNotMatch(await listing.innerText(), /number/);
});

scenario("the chosen program is the one that is exported", async () => {
  await editor.open("lamps.lp");
  await editor.status("two").click();
  await editor.pick("seven");
  await editor.status("seven").waitFor();
  await editor.run("Groundwork: Export Ground Program…");
  await editor.pick("aspif");
  await page.locator(".quick-input-widget").getByRole("button", { name: "OK" }).click();
  await editor.notification("Exported").waitFor();
  const solved = execSync("clasp 0 --quiet || true", {
    input: readFileSync(inWorkspace("shared/lamps.aspif")),
  });
  assert.match(solved.toString(), /Models\s+: 128\n/);
});

scenario(
  "the report has components, a timeline and a graph, which lead to the source",
  async () => {
    await editor.open("3-routes-slow.lp");
    await editor.run("Groundwork: Ground");
    const dearest = region("Time per component").locator("tbody").first();
    assert.match(await dearest.innerText(), /route\/2.*\d+ rounds.*C\(n\)/s);
    await dearest.getByRole("button", { name: "route(A,C) :-" }).click();
    await editor.status(/Ln 24, /).waitFor();

    assert((await region("Timeline").locator(".task.colour-0").count()) > 0);
    await button("Tasks of worker 1").first().press("End");
    await region("Timeline")
      .getByText(/^from \d/)
      .waitFor();

    await region("Component graph")
      .locator(".node.critical", { hasText: /route\/2.*↻/ })
      .waitFor();
    await region("Component graph").getByRole("button", { name: "wall/1" }).press("Enter");
    await editor.status(/Ln 15, /).waitFor();
  },
);

scenario("levels are compared side by side", async () => {
  await editor.open("2-queens-fast.lp");
  await editor.run("Groundwork: Ground");
  await view.getByLabel("Threads", { exact: true }).fill("3");
  await button("Compare levels").click();
  const runs = region("Threads and levels").getByRole("rowheader");
  await runs.first().waitFor();
  assert.deepEqual(await runs.allInnerTexts(), [
    "serial",
    "3 threads, components + rules",
    "3 threads, splits",
    "3 threads, all levels",
  ]);
});

scenario("the inspector's choice moves with s", async () => {
  await editor.open("4-splits.lp", 19);
  await editor.run("Groundwork: Inspect Splits");
  await button("Ground to measure").click();
  await view.getByRole("columnheader", { name: "actual" }).waitFor();
  await view.getByLabel("Target splits").fill("2");
  await view.locator(".winner", { hasText: "hub(H)" }).waitFor();
  await view.getByLabel("Target splits").fill("50");
  await view.locator(".winner", { hasText: "lorry(H,L)" }).waitFor();
  await button(/^Set s to 2000$/).press("Enter");
  await view.locator(".winner", { hasText: "stop(L,S)" }).waitFor();
});

scenario("the bundled solver finds the optimum, and markup stays text", async () => {
  await editor.open("markup.lp");
  await editor.run("Groundwork: Solve");
  await view.getByText("Optimum found").waitFor();
  await view.getByText("bundled clingo").waitFor();
  assert.match(
    await view.getByRole("article").first().innerText(),
    /cost 3.*take\("<img src=x>"\)/s,
  );
  assert.equal(await view.locator("img").count(), 0);

  await editor.open("markup.lp");
  await editor.run("Groundwork: Ground");
  await region("Time per component").getByText('take("<img src=x>")').first().waitFor();
  assert.equal(await view.locator("img").count(), 0);
});

scenario("a long search is stopped", async () => {
  await editor.open("pigeons.lp");
  await editor.run("Groundwork: Solve");
  await view.getByText("Solving…").waitFor();
  await button("Stop").click();
  await view.getByText("Stopped.").waitFor();
});

scenario("an endless program is cancelled, and the growing rule is named", async () => {
  await editor.open("endless.lp");
  await editor.run("Groundwork: Ground");
  await editor
    .notification(/Grounding: .*\d/)
    .getByRole("button", { name: "Cancel" })
    .click();
  await view.getByText(/Cancelled.*growing: tick\(T\+1\) :- tick\(T\)\./).waitFor();
});

scenario("a report of 2,000 components can be searched", async () => {
  // Twenty to a line, because VS Code takes long to lay out a code lens over each of 2,000 lines.
  const rule = (i: number) => `{ p${i + 1}(X) } :- p${i >> 1}(X).${i % 20 === 19 ? "\n" : " "}`;
  const rules = Array.from({ length: 2000 }, (_, i) => rule(i));
  writeFileSync(inWorkspace("many.lp"), `p0(1..3).\n${rules.join("")}`);
  await page.getByRole("treeitem", { name: "many.lp" }).waitFor();
  await editor.open("many.lp");
  await editor.run("Groundwork: Ground");
  await view.getByText(/that matter most, of 2,00\d/).waitFor();
  await view.getByLabel("Filter by predicate").fill("p1999");
  await region("Time per component").getByRole("button", { name: "p1999/1", exact: true }).click();
  await editor.status(/Ln 101, /).waitFor();
});

scenario("the server comes back after a crash", async () => {
  // HOME is this run's own profile, so only its server can match.
  const jar = `${process.env.HOME}/extensions/.*groundwork-lsp.jar`;
  const pid = Number(execFileSync("pgrep", ["-f", jar]).toString());
  assert(pid > 0);
  process.kill(pid, "SIGKILL");
  await eventually(async () => assert(!existsSync(`/proc/${pid}`)));
  await editor.open("pairs.lp");
  await editor.run("Groundwork: Solve");
  await view.getByText("10 answer sets. There may be more.").waitFor();
});

scenario("a missing Java gets one message that says what to do", async () => {
  writeFileSync(inWorkspace(".vscode/settings.json"), '{ "groundwork.java.home": "/no/java" }');
  const message = editor.notification("needs Java 17 or later");
  await message.getByRole("button", { name: "Open Setting" }).waitFor();
  assert.equal(await message.count(), 1);
});

test("nothing came from the network, and no view broke its policy", () => {
  assert.deepEqual(editor.violations, []);
});
