import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import * as vscode from "vscode";
import { isWhole } from "../common/report";
import { type AnswersAction, type AnswersState, MOST_ANSWERS } from "../common/views";
import { findSolver, type Solver, solve } from "../solver/solver";
import { describe, isCancellation } from "./failure";
import { Panel } from "./panel";
import type { Server } from "./server";
import type { Sources } from "./sources";

/** Grounds, solves and lists the answer sets. One search runs at a time, and ends with the view. */
export class AnswersPanel implements vscode.Disposable {
  private readonly panel: Panel<AnswersState, AnswersAction>;
  private search: { uri: string; limit: number; stop: AbortController } | undefined;

  constructor(
    private readonly root: vscode.Uri,
    private readonly server: Server,
    private readonly sources: Sources,
  ) {
    const stop = () => this.search?.stop.abort();
    this.panel = new Panel(root, "answers", (action) => this.act(action), stop);
  }

  async solve(uri: string, atLeast = 1): Promise<void> {
    const settings = vscode.workspace.getConfiguration("groundwork.solver");
    const bundled = vscode.Uri.joinPath(this.root, "dist", "solver", "bundled.mjs").fsPath;
    const solver = findSolver(settings.get("command", ""), process.env, bundled);
    solver.args.push(...settings.get<string[]>("arguments", []));
    const { active: program } = await this.server.programs(uri);

    this.search?.stop.abort();
    const limit = Math.max(atLeast, settings.get("answers", 10));
    const search = { uri, limit, stop: new AbortController() };
    this.search = search;
    this.panel.show(
      `Answers: ${program}`,
      {
        program,
        solver: solver.name,
        verdict: "grounding",
        answers: [],
        problem: "",
        messages: [],
      },
      this.sources.beside(),
    );
    const update = (change: Partial<AnswersState>) => {
      if (this.search === search) this.panel.update(change);
    };
    try {
      await this.groundAndSolve(uri, solver, limit, search.stop.signal, update);
    } catch (error) {
      if (isCancellation(error)) update({ verdict: "stopped" });
      else update({ verdict: "failed", problem: describe(error) });
    }
  }

  dispose(): void {
    this.panel.dispose();
  }

  private async groundAndSolve(
    uri: string,
    solver: Solver,
    limit: number,
    signal: AbortSignal,
    update: (change: Partial<AnswersState>) => void,
  ): Promise<void> {
    const grounding = new vscode.CancellationTokenSource();
    signal.addEventListener("abort", () => grounding.cancel());
    const folder = await mkdtemp(path.join(tmpdir(), "groundwork-"));
    try {
      const output = path.join(folder, "program.aspif");
      const report = await this.server.ground({ uri, output }, grounding.token);
      if (!isWhole(report)) {
        const verdict = report.status === "cancelled" ? "stopped" : "failed";
        return update({ verdict, messages: report.messages });
      }
      update({ verdict: "solving", messages: report.messages });
      update(await solve(solver, output, limit, signal, (answers) => update({ answers })));
    } finally {
      await rm(folder, { recursive: true, force: true });
    }
  }

  private async act(action: AnswersAction): Promise<void> {
    if (!this.search) return;
    const { uri, limit, stop } = this.search;
    switch (action.type) {
      case "reveal":
        return this.sources.reveal(action.place);
      case "stop":
        return stop.abort();
      case "solve":
        return this.solve(uri, action.more ? Math.min(limit * 10, MOST_ANSWERS) : limit);
      case "copy":
        await vscode.env.clipboard.writeText(action.text);
        vscode.window.setStatusBarMessage("Copied the answer set", 3000);
    }
  }
}
