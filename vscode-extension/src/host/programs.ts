import * as vscode from "vscode";
import { fileName } from "../common/format";
import { isWhole, type Report } from "../common/report";
import type { Grounded, Server } from "./server";

/** The active program of a file. Its key tells it from a namesake in another folder. */
export interface Program {
  key: string;
  name: string;
}

/** A program's latest preview, and the latest before it that had figures. */
export interface Previews {
  latest: Report;
  previous: Report | undefined;
}

const SELECTIONS = "selectedPrograms";

/** Which program each file is grounded in, and how its previews went. */
export class Programs implements vscode.Disposable {
  private readonly previews = new Map<string, Previews>();
  private readonly selected = new vscode.EventEmitter<void>();
  private readonly previewed = new vscode.EventEmitter<Grounded & { program: Program }>();
  readonly onSelect = this.selected.event;
  readonly onPreview = this.previewed.event;
  private readonly listeners: vscode.Disposable;

  constructor(
    private readonly server: Server,
    private readonly memory: vscode.Memento,
  ) {
    this.listeners = vscode.Disposable.from(
      server.onStart(() => this.restoreSelections()),
      server.onPreview((preview) => this.record(preview).catch(server.logFailure)),
    );
  }

  /** The program of this name among those of the file, or by default the active one. */
  async of(uri: string, name?: string): Promise<Program> {
    const { programs, active } = await this.server.programs(uri);
    const wanted = name ?? active;
    const files = programs.find((program) => program.name === wanted)?.files ?? [uri];
    return { key: JSON.stringify([wanted, ...files]), name: wanted };
  }

  previewsOf(program: Program): Previews | undefined {
    return this.previews.get(program.key);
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

  private async record({ uri, report }: Grounded): Promise<void> {
    const program = await this.of(uri, report.program);
    const before = this.previews.get(program.key);
    const hadFigures = before && (isWhole(before.latest) || before.latest.status === "limit");
    const previous = hadFigures ? before.latest : before?.previous;
    this.previews.set(program.key, { latest: report, previous });
    this.previewed.fire({ uri, report, program });
  }
}
