import { useState } from "preact/hooks";
import { counted, duration } from "../../common/format";
import { LEVELS, type Level } from "../../common/report";
import type { Configuration, Measurement, ReportAction, ReportState } from "../../common/views";
import type { Send } from "../shared/mount";
import { Lane, lanesOf } from "./lane";
import type { Ranking } from "./ranking";

const MOST_THREADS = 64;
const SERIAL: Configuration = { threads: 1, levels: [] };

/** Runs the program again with other threads and levels, and shows the runs side by side. */
export function Comparison(props: {
  state: ReportState;
  ranking: Ranking;
  send: Send<ReportAction>;
}) {
  const { comparison, cores, busy, stale } = props.state;
  const [threads, setThreads] = useState(Math.min(cores, MOST_THREADS));
  const [levels, setLevels] = useState<Level[]>([...LEVELS]);
  const toggle = (toggled: Level) =>
    setLevels(LEVELS.filter((level) => levels.includes(level) !== (level === toggled)));
  const valid = Number.isInteger(threads) && threads >= 1 && threads <= MOST_THREADS;

  const experiments: Record<string, () => Configuration[]> = {
    "Add this run": () => [...comparison, { threads, levels }],
    "Compare levels": () =>
      [LEVELS.slice(0, 2), LEVELS.slice(2), [...LEVELS]].map((levels) => ({ threads, levels })),
    "Compare threads": () => doublings(threads).map((threads) => ({ threads, levels })),
  };
  const run = (wanted: Configuration[]) => {
    const distinct = new Map([SERIAL, ...wanted].map((one) => [describe(one), one]));
    const configurations = [...distinct.values()].map(({ threads, levels }) => ({
      threads,
      levels,
    }));
    props.send({ type: "compare", configurations });
  };

  return (
    <section aria-label="Threads and levels">
      <header>
        <h2>Threads and levels</h2>
      </header>
      <p class="row">
        <label>
          Threads
          <input
            type="number"
            min={1}
            max={MOST_THREADS}
            value={Number.isNaN(threads) ? "" : threads}
            onInput={(event) => setThreads(event.currentTarget.valueAsNumber)}
          />
        </label>
        {LEVELS.map((level) => (
          <label>
            <input
              type="checkbox"
              checked={levels.includes(level)}
              onChange={() => toggle(level)}
            />
            {level}
          </label>
        ))}
      </p>
      <p class="row">
        {Object.entries(experiments).map(([name, wanted]) => (
          <button type="button" disabled={busy || stale || !valid} onClick={() => run(wanted())}>
            {name}
          </button>
        ))}
        {!valid && <span class="muted">Choose from 1 to {MOST_THREADS} threads.</span>}
        {stale && <span class="muted">Ground the changed program first.</span>}
      </p>
      {comparison.length > 0 && <Runs runs={comparison} ranking={props.ranking} />}
      <p class="muted small">
        Each time is the median of three runs, after a warm-up that is not counted. This machine has{" "}
        {counted(cores, "core")}.
      </p>
    </section>
  );
}

function Runs({ runs, ranking }: { runs: Measurement[]; ranking: Ranking }) {
  const serial = runs[0]?.median.millis ?? 0;
  const range = { startMillis: 0, millis: Math.max(...runs.map(({ median }) => median.millis)) };
  return (
    <table class="runs">
      <thead>
        <tr>
          <th class="text">Run</th>
          <th class="text">Workers</th>
          <th>Time</th>
          <th>Speed-up</th>
          <th title="The speed-up for each thread">Efficiency</th>
        </tr>
      </thead>
      <tbody>
        {runs.map((run) => (
          <tr>
            <th scope="row" class="text">
              {describe(run)}
            </th>
            <td class="workers">
              <div>
                {lanesOf(run.median.tasks, run.threads).map((tasks) => (
                  <svg aria-hidden="true">
                    <Lane tasks={tasks} range={range} ranking={ranking} />
                  </svg>
                ))}
              </div>
            </td>
            <td>
              {duration(run.median.millis)}
              <div class="muted small">
                {duration(run.samples[0] ?? 0)} – {duration(run.samples.at(-1) ?? 0)}
              </div>
            </td>
            <td>{(serial / run.median.millis).toFixed(2)}×</td>
            <td>{(serial / run.median.millis / run.threads).toFixed(2)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function describe({ threads, levels }: Configuration): string {
  if (levels.length === 0) return threads === 1 ? "serial" : `${threads} threads, no level`;
  const names = levels.length === LEVELS.length ? "all levels" : levels.join(" + ");
  return `${counted(threads, "thread")}, ${names}`;
}

/** 2, 4, 8 and so on, ending with `threads`. */
function doublings(threads: number): number[] {
  const powers = Array.from({ length: Math.floor(Math.log2(threads)) }, (_, index) => 2 << index);
  return [...powers, threads];
}
