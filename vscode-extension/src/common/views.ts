/** What each view is given to show, and what it can ask of the extension. */
import type { Level, Message, Place, Report, SplitTable } from "./report";

/** A message to a view. Changes mean nothing to it until it has had a whole state. */
export type Update<State> = { whole: State } | { change: Partial<State> };

export type Reveal = { type: "reveal"; place: Place };

export interface Configuration {
  threads: number;
  levels: Level[];
}

/** The timed runs of one configuration. */
export interface Measurement extends Configuration {
  /** In rising order. */
  samples: number[];
  /** Of the run with the median time. */
  median: Pick<Report, "millis" | "tasks">;
}

export interface ReportState {
  report: Report;
  isPreview: boolean;
  /** The sources have changed since the report was made. */
  stale: boolean;
  busy: boolean;
  cores: number;
  comparison: Measurement[];
}

export type ReportAction =
  | Reveal
  | { type: "inspect"; place: Place }
  | { type: "ground" }
  | { type: "compare"; configurations: Configuration[] };

export interface InspectorState {
  /** Null when there is no rule to show. */
  table: SplitTable | null;
  /** The same rule for a rising series of s. */
  series: SplitTable[];
  plannedSplits: number;
}

export type InspectorAction =
  | Reveal
  | { type: "splits"; splits: number | null }
  | { type: "measure" };

export const MOST_ANSWERS = 10_000;

export interface Answer {
  number: number;
  atoms: string[];
  /** By falling priority; empty if the program does not optimise. */
  costs: string[];
}

export type Verdict =
  | "grounding"
  | "solving"
  | "all"
  | "some"
  | "optimum"
  | "unsatisfiable"
  | "stopped"
  | "failed";

export interface AnswersState {
  program: string;
  solver: string;
  verdict: Verdict;
  answers: Answer[];
  /** Why it failed. */
  problem: string;
  messages: Message[];
}

export type AnswersAction =
  | Reveal
  | { type: "stop" }
  | { type: "solve"; more: boolean }
  | { type: "copy"; text: string };
