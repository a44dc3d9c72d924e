/** The report of a grounding, as the language server sends it. See docs/protocol.md. */
export interface Report {
  program: string;
  status: Status;
  threads: number;
  levels: Level[];
  millis: number;
  atoms: number;
  groundRules: number;
  growing?: Place | null;
  components: Component[];
  tasks: Task[];
  messages: Message[];
}

export type Status = "complete" | "inconsistent" | "limit" | "cancelled" | "error";

export const LEVELS = ["components", "rules", "splits"] as const;
export type Level = (typeof LEVELS)[number];

/** A stretch of a file. Lines and columns count from 1. */
export interface Place {
  file: string;
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

export interface Message extends Place {
  severity: string;
  code: string;
  message: string;
}

export interface Component {
  id: number;
  predicates: string[];
  dependsOn: number[];
  recursive: boolean;
  iterations: number;
  millis: number;
  rules: Rule[];
}

export interface Rule extends Place {
  text: string;
  millis: number;
  groundRules: number;
  estimatedGroundRules: number;
  cost: number;
  targetSplits: number;
  splitLiteral: number;
  splits: number;
  schedule: "batched" | "whole" | "split";
  body: BodyLiteral[];
}

export interface BodyLiteral extends Place {
  literal: string;
  size: number;
  distinct: Record<string, number>;
  cost: number;
  splits: number;
  splitCost: number;
  matches: number;
  estimatedMatches: number;
}

export interface Task {
  worker: number;
  component: number;
  /** An index into the component's rules, or -1 for work on several. */
  rule: number;
  startMillis: number;
  millis: number;
}

/** One rule's plan for a given target number of splits. */
export interface SplitTable {
  rule: Rule;
  estimated: boolean;
  reason: string;
  missingFacts: string[];
}

/** Whether the grounding ran to its end, so that its figures describe the whole program. */
export function isWhole({ status }: { status: Status }): boolean {
  return status === "complete" || status === "inconsistent";
}

/** The place alone, without the rest of a rule or literal. */
export function placeOf({ file, line, column, endLine, endColumn }: Place): Place {
  return { file, line, column, endLine, endColumn };
}

/** The rule that was at work when a limit or a cancellation ended the run. */
export function growingRule({ growing, components }: Report): Rule | undefined {
  return components
    .flatMap((component) => component.rules)
    .find(
      (rule) =>
        rule.file === growing?.file && rule.line === growing.line && rule.column === growing.column,
    );
}
