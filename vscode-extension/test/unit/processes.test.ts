import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { after, test } from "node:test";
import { findJava } from "../../src/host/java";
import { findSolver, solve } from "../../src/solver/solver";

const folder = mkdtempSync(path.join(tmpdir(), "groundwork test "));
after(() => rmSync(folder, { recursive: true }));

function write(name: string, text: string): string {
  const file = path.join(folder, name);
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, text, { mode: 0o755 });
  return file;
}

const java = (home: string, version: string) =>
  write(`${home}/bin/java`, `#!/bin/sh\necho 'openjdk version "${version}"' >&2\n`);

test("Java comes from the setting, then JAVA_HOME, then the path", async () => {
  const [set, home, onPath] = [java("a", "21"), java("b", "17.0.2"), java("c", "25-ea")];
  const env = { JAVA_HOME: path.join(folder, "b"), PATH: path.dirname(onPath) };
  assert.equal(await findJava(path.join(folder, "a"), env), set);
  assert.equal(await findJava("", env), home);
  java("b", "11.0.1");
  assert.equal(await findJava("", env), onPath);
});

test("a Java that is missing or too old is named", async () => {
  java("old", "1.8.0_292");
  await assert.rejects(findJava(path.join(folder, "old"), {}), /needs Java 17 .* is Java 8/);
  await assert.rejects(findJava("", {}), /found none/);
});

test("the working directory cannot supply a program", () => {
  const relative = path.relative(".", path.dirname(write("bin/clasp", "")));
  assert.equal(findSolver("", { PATH: relative }, "script").name, "bundled clingo");
  assert.throws(() => findSolver(`${relative}/clasp`, {}, "script"), /Cannot find the solver/);
});

const CHOICE = '1 1 2 1 2 0 0\n4 8 a("x y") 1 1\n4 1 b 1 2\n';

for (const name of ["clasp", "bundled"]) {
  const run = (statements: string, limit: number, { stopEarly = false } = {}) => {
    const solver = findSolver(name, process.env, path.resolve("dist/solver/bundled.mjs"));
    const file = write("program.aspif", `asp 1 0 0\n${statements}0\n`);
    const stop = new AbortController();
    return solve(solver, file, limit, stop.signal, () => stopEarly && stop.abort());
  };

  test(`${name} lists answer sets, and says whether there may be more`, async () => {
    const { verdict, answers } = await run(CHOICE, 10);
    assert.equal(verdict, "all");
    const sets = answers.map(({ atoms }) => atoms.toSorted().join("|")).sort();
    assert.deepEqual(sets, ["", 'a("x y")', 'a("x y")|b', "b"]);
    assert.equal((await run(CHOICE, 2)).verdict, "some");
    assert.equal((await run("1 0 0 0 0\n", 2)).verdict, "unsatisfiable");
  });

  test(`${name} optimises to the end, whatever the limit`, async () => {
    const { verdict, answers } = await run(`${CHOICE}2 0 2 1 -3 2 -4\n`, 1);
    assert.equal(verdict, "optimum");
    assert.deepEqual(
      answers.map(({ costs }) => costs),
      [["-7"]],
    );
  });

  test(`${name} is stopped in an endless search, and its answers are kept`, async () => {
    const atoms = Array.from({ length: 60 }, (_, index) => index + 1).join(" ");
    const { verdict, answers } = await run(`1 1 60 ${atoms} 0 0\n`, 2e9, { stopEarly: true });
    assert.equal(verdict, "stopped");
    assert(answers.length > 0);
  });

  test(`${name} says why it refuses a program`, async () => {
    await assert.rejects(run("1 7\n", 1), /error/i);
  });
}
