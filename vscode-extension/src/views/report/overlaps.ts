import type { Level, Task } from "../../common/report";

export type Stretch = Pick<Task, "startMillis" | "millis">;

export function endOf({ startMillis, millis }: Stretch): number {
  return startMillis + millis;
}

/** For each level, the stretches of time in which it kept two workers busy at once. */
export function overlaps(tasks: Task[]): Record<Level, Stretch[]> {
  const found: Record<Level, Stretch[]> = { components: [], rules: [], splits: [] };
  let running: Task[] = [];
  for (const task of tasks.toSorted((a, b) => a.startMillis - b.startMillis)) {
    running = running.filter((other) => endOf(other) > task.startMillis);
    for (const other of running) {
      const level = levelBetween(task, other);
      if (level) extend(found[level], task.startMillis, Math.min(endOf(task), endOf(other)));
    }
    running.push(task);
  }
  return found;
}

function levelBetween(a: Task, b: Task): Level | undefined {
  if (a.worker === b.worker) return undefined;
  if (a.component !== b.component) return "components";
  if (a.rule !== b.rule) return "rules";
  // Two tasks with no rule of their own may be halves of a merge, which is none of the levels.
  return a.rule >= 0 ? "splits" : undefined;
}

function extend(stretches: Stretch[], start: number, end: number): void {
  const last = stretches.at(-1);
  if (last && start <= endOf(last)) last.millis = Math.max(last.millis, end - last.startMillis);
  else stretches.push({ startMillis: start, millis: end - start });
}
