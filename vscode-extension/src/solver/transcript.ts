import type { Answer } from "../common/views";

/** Atoms are separated by spaces, but a string may hold some. */
const ATOM = /(?:[^\s"]+|"(?:[^"\\]|\\.)*")+/g;

/** Reads clasp's output line by line, and keeps the last `limit` answers. */
export class Transcript {
  optimum = false;
  /** The solver gave up, as it does at its own --time-limit. */
  interrupted = false;
  private readonly kept: { number: number; atoms: string; costs: string[] }[] = [];
  /** The number of the answer whose atoms are on the next line. */
  private announced: number | undefined;

  constructor(private readonly limit: number) {}

  /** Returns whether the line changed the answers. */
  read(line: string): boolean {
    if (this.announced !== undefined) {
      this.kept.push({ number: this.announced, atoms: line, costs: [] });
      if (this.kept.length > this.limit) this.kept.shift();
      this.announced = undefined;
      return true;
    }
    const last = this.kept.at(-1);
    if (last && line.startsWith("Optimization: ")) {
      last.costs = line.trim().split(" ").slice(1);
      return true;
    }
    if (line.startsWith("Answer: ")) this.announced = Number.parseInt(line.slice(8), 10);
    this.optimum ||= line === "OPTIMUM FOUND";
    this.interrupted ||= /^(INTERRUPTED|TIME LIMIT)/.test(line);
    return false;
  }

  answers(): Answer[] {
    return this.kept.map((answer) => ({ ...answer, atoms: answer.atoms.match(ATOM) ?? [] }));
  }
}
