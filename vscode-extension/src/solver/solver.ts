import { spawn } from "node:child_process";
import { once } from "node:events";
import { createReadStream } from "node:fs";
import path from "node:path";
import { createInterface } from "node:readline";
import type { Answer, AnswersState, Verdict } from "../common/views";
import { executableAt, executableOnPath, SettingError } from "../host/executables";
import { Transcript } from "./transcript";

const REPORT_MILLIS = 250;

/** By clasp's exit code, which adds 10 for an answer and 20 for a search that is exhausted. */
const VERDICTS: Record<number, Verdict> = { 10: "some", 20: "unsatisfiable", 30: "all" };

/** A command that reads aspif on its standard input and answers as clasp does. */
export interface Solver {
  name: string;
  command: string;
  args: string[];
}

/** The solver of the setting, or else clasp or clingo from the path, or else the bundled script. */
export function findSolver(setting: string, env: NodeJS.ProcessEnv, bundled: string): Solver {
  const names = setting ? [setting] : ["clasp", "clingo", "bundled"];
  for (const name of names) {
    if (name === "bundled") {
      return { name: "bundled clingo", command: process.execPath, args: [bundled] };
    }
    const command = executableAt(name) ?? executableOnPath(name, env);
    if (command) return { name: path.parse(command).name, command, args: [] };
  }
  throw new SettingError(
    `Cannot find the solver "${setting}". Give a name on the path, an absolute path, or "bundled".`,
    "groundwork.solver.command",
  );
}

/**
 * Solves the ground program in `file`, and reports the answers so far a few times a second. They
 * are the first `limit` ones, or the best if the program optimises.
 */
export async function solve(
  solver: Solver,
  file: string,
  limit: number,
  signal: AbortSignal,
  onAnswers: (answers: Answer[]) => void,
): Promise<Pick<AnswersState, "verdict" | "answers">> {
  const ownLimit = solver.args.some((arg) => /^(\d+$|-n|--models)/.test(arg));
  const models = ownLimit ? [] : [`--models=${(await optimises(file)) ? 0 : limit}`];
  if (signal.aborted) return { verdict: "stopped", answers: [] };
  const child = spawn(solver.command, [...solver.args, ...models], {
    // On the desktop, the editor's own executable stands in for Node.js.
    env: { ...process.env, ELECTRON_RUN_AS_NODE: "1" },
  });
  signal.addEventListener("abort", () => child.kill("SIGKILL"));
  // A solver that ends early closes the pipe. Its exit code says why.
  const input = createReadStream(file).on("error", () => child.stdin.end());
  input.pipe(child.stdin).on("error", () => {});

  const transcript = new Transcript(limit);
  let complaints = "";
  let unreported = false;
  child.stderr.setEncoding("utf8").on("data", (text: string) => {
    complaints = (complaints + text).slice(-2000);
  });
  createInterface({ input: child.stdout }).on("line", (line) => {
    unreported = transcript.read(line) || unreported;
  });
  const reporter = setInterval(() => {
    if (unreported) onAnswers(transcript.answers());
    unreported = false;
  }, REPORT_MILLIS);

  try {
    const [code, killedBy] = await once(child, "close");
    const answers = transcript.answers();
    if (signal.aborted || transcript.interrupted) {
      return { verdict: "stopped", answers };
    }
    const verdict = VERDICTS[code];
    if (!verdict) {
      throw new Error(complaints.trim() || `${solver.name} ended with ${killedBy ?? code}.`);
    }
    return { verdict: transcript.optimum ? "optimum" : verdict, answers };
  } finally {
    clearInterval(reporter);
    input.destroy();
  }
}

/** Whether the aspif program has a minimize statement: a line that begins with 2. */
async function optimises(file: string): Promise<boolean> {
  let tail = "";
  for await (const chunk of createReadStream(file, "latin1")) {
    const text = tail + chunk;
    if (text.includes("\n2 ")) return true;
    tail = text.slice(-2);
  }
  return false;
}
