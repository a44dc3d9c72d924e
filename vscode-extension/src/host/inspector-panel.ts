import * as vscode from "vscode";
import type { Rule, SplitTable } from "../common/report";
import type { InspectorAction, InspectorState } from "../common/views";
import { Panel } from "./panel";
import type { Programs } from "./programs";
import { cancellable } from "./progress";
import type { Cursor, Server } from "./server";
import type { Sources } from "./sources";

const SETTLE_MILLIS = 150;
const SERIES = [1, 10, 100, 1000, 10_000].flatMap((power) => [2 * power, 5 * power, 10 * power]);
const NOTHING: InspectorState = { table: null, series: [], plannedSplits: 1 };

/** The split inspector. While it is open, it follows the cursor from rule to rule. */
export class InspectorPanel implements vscode.Disposable {
  private readonly panel: Panel<InspectorState, InspectorAction>;
  private readonly listeners: vscode.Disposable;
  /** Where the rule on show is, as of this version of the sources. */
  private shown: { cursor: Cursor; version: number } | undefined;
  /** The s that the user chose, in place of the planner's. */
  private splits: number | undefined;
  private timer: NodeJS.Timeout | undefined;
  private turn = 0;

  constructor(
    root: vscode.Uri,
    private readonly server: Server,
    private readonly sources: Sources,
    programs: Programs,
  ) {
    this.panel = new Panel(root, "inspector", (action) => this.act(action));
    const reload = () => this.loadSoon(this.shown?.cursor);
    this.listeners = vscode.Disposable.from(
      this.panel,
      sources.onMove((cursor) => this.loadSoon(cursor)),
      sources.onEdit(() => this.loadSoon(sources.current())),
      server.onMeasured(reload),
      programs.onSelect(reload),
    );
  }

  async inspect(cursor: Cursor): Promise<void> {
    this.splits = undefined;
    this.shown = undefined;
    const state = (await this.load(cursor)) ?? NOTHING;
    this.panel.show("Split Inspector", state, this.sources.beside());
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.listeners.dispose();
  }

  private loadSoon(cursor: Cursor | undefined): void {
    if (!cursor || !this.panel.state) return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.follow(cursor).catch(this.server.logFailure), SETTLE_MILLIS);
  }

  private async follow(cursor: Cursor): Promise<void> {
    const turn = ++this.turn;
    const state = await this.load(cursor);
    if (state && turn === this.turn) this.panel.update(state);
  }

  /** Gives nothing while the cursor is between rules and the rule on show is still current. */
  private async load(cursor: Cursor): Promise<InspectorState | undefined> {
    const version = this.sources.version;
    const planned = await this.server.splitTable(cursor);
    if (!planned) return this.shown?.version === version ? undefined : NOTHING;
    this.shown = { cursor, version };
    const [table, ...series] = await Promise.all(
      [this.splits, ...seriesFor(planned.rule)].map((s) => this.server.splitTable(cursor, s)),
    );
    return {
      table: table ?? null,
      series: series.filter((entry): entry is SplitTable => entry !== null),
      plannedSplits: planned.rule.targetSplits,
    };
  }

  private async act(action: InspectorAction): Promise<void> {
    if (!this.shown) return;
    const { cursor } = this.shown;
    switch (action.type) {
      case "reveal":
        return this.sources.reveal(action.place);
      case "splits":
        this.splits = action.splits ?? undefined;
        return this.follow(cursor);
      case "measure":
        await cancellable("Grounding", (cancellation, say) =>
          this.server.ground({ uri: cursor.uri }, cancellation, say),
        );
    }
  }
}

/** The values of s worth trying: once it passes every T, nothing changes any more. */
function seriesFor(rule: Rule): number[] {
  const largest = rule.body.reduce((most, { size }) => Math.max(most, size), 20);
  return SERIES.filter((_, index) => (SERIES[index - 1] ?? 0) < largest);
}
