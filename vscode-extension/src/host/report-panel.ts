import { availableParallelism } from "node:os";
import * as vscode from "vscode";
import { isWhole, type Report } from "../common/report";
import type { Configuration, ReportAction, ReportState } from "../common/views";
import { compare } from "./comparison";
import type { InspectorPanel } from "./inspector-panel";
import { Panel } from "./panel";
import type { Program, Programs } from "./programs";
import { cancellable } from "./progress";
import type { Server } from "./server";
import { type Sources, startOf } from "./sources";

/** What a report is about, and the version of the sources that it was made from. */
interface Subject {
  uri: string;
  program: Program;
  version: number;
}

/** The view of one grounding's report, and the commands that fill it. */
export class ReportPanel implements vscode.Disposable {
  private readonly panel: Panel<ReportState, ReportAction>;
  private readonly listeners: vscode.Disposable;
  private subject: Subject | undefined;
  /** Previews describe the sources as they were at the last save. */
  private savedVersion = 0;
  private jobs = 0;

  constructor(
    root: vscode.Uri,
    private readonly server: Server,
    private readonly sources: Sources,
    private readonly programs: Programs,
    private readonly inspector: InspectorPanel,
  ) {
    this.panel = new Panel(root, "report", (action) => this.act(action));
    this.listeners = vscode.Disposable.from(
      this.panel,
      sources.onEdit(() => this.panel.update({ stale: true })),
      vscode.workspace.onDidSaveTextDocument(() => {
        this.savedVersion = sources.version;
      }),
      programs.onPreview(({ program, report }) => this.followPreview(program, report)),
    );
  }

  async ground(uri: string): Promise<void> {
    const subject = { uri, program: await this.programs.of(uri), version: this.sources.version };
    const report = await this.whileBusy(() =>
      cancellable("Grounding", (cancellation, say) =>
        this.server.ground({ uri }, cancellation, say),
      ),
    );
    this.show(subject, report, false);
  }

  /** Shows the last preview of the file's program, or grounds it if there has been none. */
  async showLatest(uri: string): Promise<void> {
    const program = await this.programs.of(uri);
    const preview = this.programs.previewsOf(program)?.latest;
    if (preview) this.show({ uri, program, version: this.savedVersion }, preview, true);
    else await this.ground(uri);
  }

  dispose(): void {
    this.listeners.dispose();
  }

  private show(subject: Subject, report: Report, isPreview: boolean): void {
    this.subject = subject;
    const state = {
      report,
      isPreview,
      stale: subject.version !== this.sources.version,
      busy: this.jobs > 0,
      cores: availableParallelism(),
      comparison: [],
    };
    this.panel.show(`Report: ${report.program}`, state, this.sources.beside());
  }

  /** A preview that was cut short does not replace a whole report. */
  private followPreview(program: Program, report: Report): void {
    const shown = this.panel.state;
    if (!shown || this.subject?.program.key !== program.key) return;
    if (this.subject.version === this.savedVersion) return;
    if (isWhole(shown.report) && !isWhole(report)) return;
    this.subject = { ...this.subject, version: this.savedVersion };
    const stale = this.savedVersion !== this.sources.version;
    this.panel.update({ report, isPreview: true, stale, comparison: [] });
  }

  private async act(action: ReportAction): Promise<void> {
    if (!this.subject) return;
    switch (action.type) {
      case "reveal":
        return this.sources.reveal(action.place);
      case "inspect":
        await this.sources.reveal(action.place);
        return this.inspector.inspect(startOf(action.place));
      case "ground":
        return this.ground(this.subject.uri);
      case "compare":
        return this.compare(this.subject, action.configurations);
    }
  }

  private async compare(subject: Subject, configurations: Configuration[]): Promise<void> {
    const { uri, program, version } = subject;
    const isCurrent = async () =>
      version === this.sources.version && (await this.programs.of(uri)).key === program.key;
    const result = await this.whileBusy(() =>
      cancellable("Comparing", (cancellation, say) =>
        compare(configurations, async (configuration, stage) => {
          if (!(await isCurrent())) throw new Error("The program has changed. Ground it again.");
          say(stage);
          return this.server.ground({ uri, ...configuration }, cancellation);
        }),
      ),
    );
    if (this.subject !== subject) return;
    if (Array.isArray(result)) this.panel.update({ comparison: result });
    else if (result.status !== "cancelled") this.show(subject, result, false);
  }

  private async whileBusy<T>(job: () => Promise<T>): Promise<T> {
    this.panel.update({ busy: ++this.jobs > 0 });
    try {
      return await job();
    } finally {
      this.panel.update({ busy: --this.jobs > 0 });
    }
  }
}
