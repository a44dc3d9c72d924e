import * as vscode from "vscode";
import { clipped, count, counted, duration, fileAndLine, oneLine } from "../common/format";
import { growingRule, type Report } from "../common/report";
import { growth } from "./growth";
import type { History, Programs } from "./programs";
import type { Server } from "./server";
import { isSource, type Sources } from "./sources";

/** Two items: the active program, and the figures of its last run. */
export class StatusBar implements vscode.Disposable {
  private readonly program = item("program", "Groundwork Program", 2, "groundwork.chooseProgram");
  private readonly figures = item("preview", "Groundwork Preview", 1, "groundwork.showReport");
  private readonly listeners: vscode.Disposable;
  private uri: string | undefined;
  private refreshes = 0;

  constructor(
    server: Server,
    private readonly sources: Sources,
    private readonly programs: Programs,
  ) {
    const refresh = () => this.refresh().catch(server.logFailure);
    this.listeners = vscode.Disposable.from(
      this.program,
      this.figures,
      programs.onSelect(refresh),
      programs.onRun(refresh),
      sources.onMove(({ uri }) => uri === this.uri || refresh()),
      vscode.window.onDidChangeVisibleTextEditors(refresh),
      vscode.window.onDidChangeActiveTextEditor(refresh),
    );
  }

  dispose(): void {
    this.listeners.dispose();
  }

  private async refresh(): Promise<void> {
    const turn = ++this.refreshes;
    const inSight = vscode.window.visibleTextEditors.some(({ document }) => isSource(document));
    this.uri = inSight ? this.sources.current()?.uri : undefined;
    if (!this.uri) {
      this.program.hide();
      this.figures.hide();
      return;
    }
    const program = await this.programs.of(this.uri);
    if (turn !== this.refreshes) return;
    this.program.text = `$(layers) ${clipped(program.name, 40).replaceAll("$(", "\\$(")}`;
    this.program.tooltip = "The active program. Click to choose another.";
    this.program.show();
    this.showFigures(this.programs.historyOf(program));
  }

  private showFigures(history: History | undefined): void {
    const status = history?.latest.report.status;
    this.figures.text = history ? summary(history) : "$(play) Ground";
    this.figures.tooltip = history
      ? `${explanation(history.latest.report)}\nClick for the report.`
      : "Click to ground the program, or save for a preview.";
    this.figures.backgroundColor =
      status === "limit" ? new vscode.ThemeColor("statusBarItem.warningBackground") : undefined;
    this.figures.show();
  }
}

function item(id: string, name: string, priority: number, command: string): vscode.StatusBarItem {
  const created = vscode.window.createStatusBarItem(id, vscode.StatusBarAlignment.Left, priority);
  created.name = name;
  created.command = command;
  return created;
}

function summary({ latest: { report: latest }, previous }: History): string {
  if (latest.status === "error") return "$(error) not grounded";
  const rules = counted(latest.groundRules, "rule");
  const time = duration(latest.millis);
  return [
    latest.status === "inconsistent" && "$(circle-slash) no answer set",
    latest.status === "limit" ? `$(warning) stopped at ${rules}` : rules,
    time,
    previous && growth(previous, latest),
  ]
    .filter(Boolean)
    .join(" · ");
}

function explanation(report: Report): string {
  const growing = growingRule(report);
  if (growing) {
    const text = clipped(oneLine(growing.text), 120);
    return `The run reached its limit while ${fileAndLine(growing)} was growing:\n${text}`;
  }
  if (report.status === "error") return "The program had errors in the last run.";
  const rules = counted(report.groundRules, "ground rule");
  return `In the last run: ${rules} and ${count(report.atoms)} atoms.`;
}
