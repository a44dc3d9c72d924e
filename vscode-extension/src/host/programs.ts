import * as vscode from "vscode";
import { fileName } from "../common/format";
import type { Report } from "../common/report";
import type { Grounded, Server } from "./server";
import type { Sources } from "./sources";

/** The active program of a file. Its key tells it from a namesake in another folder. */
export interface Program {
  key: string;
  name: string;
}

/** A grounding or preview, and the version of the sources that it was made from. */
export interface Run {
  uri: string;
  program: Program;
  version: number;
  report: Report;
  isPreview: boolean;
}

/** A program's latest run, and the figures from before the last change. */
export interface History {
  latest: Run;
  previous: Report | undefined;
}

const SELECTIONS = "selectedPrograms";

/** Which program each file is grounded in, and how its runs went. */
export class Programs implements vscode.Disposable {
  private readonly histories = new Map<string, History>();
  private readonly selected = new vscode.EventEmitter<void>();
  private readonly recorded = new vscode.EventEmitter<Run>();
  readonly onSelect = this.selected.event;
  readonly onRun = this.recorded.event;
  private readonly listeners: vscode.Disposable;

  constructor(
    private readonly server: Server,
    private readonly sources: Sources,
    private readonly memory: vscode.Memento,
  ) {
    this.listeners = vscode.Disposable.from(
      server.onStart(() => this.restoreSelections()),
      server.onPreview((preview) => this.recordPreview(preview).catch(server.logFailure)),
    );
  }

  /** The program of this name among those of the file, or by default the active one. */
  async of(uri: string, name?: string): Promise<Program> {
    const { programs, active } = await this.server.programs(uri);
    const wanted = name ?? active;
    const files = programs.find((program) => program.name === wanted)?.files ?? [uri];
    return { key: JSON.stringify([wanted, ...files]), name: wanted };
  }

  historyOf(program: Program): History | undefined {
    return this.histories.get(program.key);
  }

  record(run: Run): void {
    const { latest, previous } = this.histories.get(run.program.key) ?? {};
    const repeats = latest?.version === run.version && !(latest.isPreview && run.isPreview);
    const supersedes = latest && latest.report.status !== "error" && !repeats;
    this.histories.set(run.program.key, {
      latest: run,
      previous: supersedes ? latest.report : previous,
    });
    this.recorded.fire(run);
  }

  async choose(uri: string): Promise<void> {
    const { programs, active } = await this.server.programs(uri);
    const choice = await vscode.window.showQuickPick(
      programs.map(({ name, files }) => ({
        label: name,
        description: name === active ? "active" : "",
        detail: files.map(fileName).join(", "),
      })),
      {
        title: "The program to analyse and ground",
        placeHolder: programs.length > 1 ? "" : "List more programs in a groundwork.json",
        matchOnDetail: true,
      },
    );
    if (!choice) return;
    await this.server.selectProgram(uri, choice.label);
    const others = this.selections().filter(([file]) => file !== uri);
    await this.memory.update(SELECTIONS, [...others, [uri, choice.label]]);
    this.selected.fire();
  }

  dispose(): void {
    this.listeners.dispose();
  }

  /** Oldest first, because the last selection wins. */
  private selections(): [uri: string, name: string][] {
    return this.memory.get(SELECTIONS, []);
  }

  private async restoreSelections(): Promise<void> {
    for (const [uri, name] of this.selections()) {
      await this.server.selectProgram(uri, name).catch(this.server.logFailure);
    }
    this.selected.fire();
  }

  private async recordPreview({ uri, report }: Grounded): Promise<void> {
    const version = this.sources.savedVersion;
    const program = await this.of(uri, report.program);
    this.record({ uri, program, version, report, isPreview: true });
  }
}
