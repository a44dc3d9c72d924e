import { availableParallelism } from "node:os";
import * as vscode from "vscode";
import { isWhole } from "../common/report";
import type { Configuration, ReportAction, ReportState } from "../common/views";
import { compare } from "./comparison";
import type { InspectorPanel } from "./inspector-panel";
import { Panel } from "./panel";
import type { Programs, Run } from "./programs";
import { cancellable } from "./progress";
import type { Server } from "./server";
import { type Sources, startOf } from "./sources";

/** The view of one grounding's report, and the commands that fill it. */
export class ReportPanel implements vscode.Disposable {
  private readonly panel: Panel<ReportState, ReportAction>;
  private readonly listeners: vscode.Disposable;
  private shown: Run | undefined;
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
      programs.onRun((run) => this.follow(run)),
    );
  }

  async ground(uri: string): Promise<void> {
    const program = await this.programs.of(uri);
    const version = this.sources.version;
    const report = await this.whileBusy(() =>
      cancellable("Grounding", (cancellation, say) =>
        this.server.ground({ uri }, cancellation, say),
      ),
    );
    const run = { uri, program, version, report, isPreview: false };
    if (report.status !== "cancelled") this.programs.record(run);
    this.show(run);
  }

  /** Shows the last run of the file's program, or grounds it if there has been none. */
  async showLatest(uri: string): Promise<void> {
    const latest = this.programs.historyOf(await this.programs.of(uri))?.latest;
    if (latest) this.show(latest);
    else await this.ground(uri);
  }

  dispose(): void {
    this.listeners.dispose();
  }

  private show(run: Run): void {
    const state = { ...this.adopt(run), busy: this.jobs > 0, cores: availableParallelism() };
    this.panel.show(`Report: ${run.report.program}`, state, this.sources.beside());
  }

  /** A preview replaces a report that the user asked for only if it is newer and as complete. */
  private follow(run: Run): void {
    const { shown } = this;
    if (!run.isPreview || shown?.program.key !== run.program.key) return;
    const saysLess = isWhole(shown.report) && !isWhole(run.report);
    if (!shown.isPreview && (shown.version === run.version || saysLess)) return;
    this.panel.update(this.adopt(run));
  }

  private adopt(run: Run): Omit<ReportState, "busy" | "cores"> {
    this.shown = run;
    const { report, isPreview, version } = run;
    return { report, isPreview, stale: version !== this.sources.version, comparison: [] };
  }

  private async act(action: ReportAction): Promise<void> {
    if (!this.shown) return;
    switch (action.type) {
      case "reveal":
        return this.sources.reveal(action.place);
      case "inspect":
        await this.sources.reveal(action.place);
        return this.inspector.inspect(startOf(action.place));
      case "ground":
        return this.ground(this.shown.uri);
      case "compare":
        return this.compare(this.shown, action.configurations);
    }
  }

  private async compare(run: Run, configurations: Configuration[]): Promise<void> {
    const { uri, program, version } = run;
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
    if (this.shown !== run) return;
    if (Array.isArray(result)) this.panel.update({ comparison: result });
    else if (result.status !== "cancelled") this.show({ ...run, report: result, isPreview: false });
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
