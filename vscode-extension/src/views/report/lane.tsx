import type { Task } from "../../common/report";
import type { Stretch } from "./overlaps";
import type { Ranking } from "./ranking";

/** Where a stretch of time lies in the range on show. */
export function extent({ startMillis, millis }: Stretch, range: Stretch) {
  const share = (time: number) => `${(100 * time) / (range.millis || 1)}%`;
  return { x: share(startMillis - range.startMillis), width: share(millis) };
}

/** One worker's tasks, coloured by component. The rules of a component differ in shade. */
export function Lane(props: { tasks: Task[]; range: Stretch; ranking: Ranking }) {
  const { tasks, range, ranking } = props;
  return (
    <>
      {tasks.map((task) => (
        <rect
          {...extent(task, range)}
          height="100%"
          class={[
            "task",
            ranking.get(task.component)?.colour ?? "colour-other",
            task.rule % 2 === 1 ? "pale" : "",
            task.millis > range.millis / 150 ? "wide" : "",
          ].join(" ")}
        />
      ))}
    </>
  );
}

/** The tasks of each worker, in order of time. A worker that did nothing has an empty lane. */
export function lanesOf(tasks: Task[], threads: number): Task[][] {
  const workers = tasks.reduce((most, { worker }) => Math.max(most, worker + 1), threads);
  const lanes = Array.from({ length: workers }, (): Task[] => []);
  for (const task of tasks.toSorted((a, b) => a.startMillis - b.startMillis)) {
    lanes[task.worker]?.push(task);
  }
  return lanes;
}
