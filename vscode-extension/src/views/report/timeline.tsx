import { useMemo, useState } from "preact/hooks";
import { clipped, duration, oneLine, percent } from "../../common/format";
import { LEVELS, type Report, type Task } from "../../common/report";
import { extent, Lane, lanesOf } from "./lane";
import { endOf, overlaps, type Stretch } from "./overlaps";
import type { Linked, Ranking } from "./ranking";

const LEVEL_MEANINGS = {
  components: "Different components side by side",
  rules: "Different rules of one component side by side",
  splits: "Splits of one rule side by side",
};

/** A lane for each worker, and under them a strip for each level that shows when it was at work. */
export function Timeline({ report, ranking, open }: Linked & { report: Report }) {
  const lanes = useMemo(() => lanesOf(report.tasks, report.threads), [report]);
  const levels = useMemo(() => overlaps(report.tasks), [report]);
  const [zoom, setZoom] = useState(1);
  const [pointed, setPointed] = useState<Task>();
  const current = pointed && report.tasks.includes(pointed) ? pointed : undefined;
  const range = useMemo(() => ({ startMillis: 0, millis: report.millis }), [report]);
  const drawn = useMemo(
    () => lanes.map((tasks) => <Lane tasks={tasks} range={range} ranking={ranking} />),
    [lanes, range, ranking],
  );

  const openTask = (task: Task | undefined) => {
    const component = task && ranking.get(task.component);
    if (component) open(component, component.rules[task.rule]);
  };
  const timeAt = (event: MouseEvent) => {
    const { left, width } = (event.currentTarget as Element).getBoundingClientRect();
    return ((event.clientX - left) / width) * range.millis;
  };
  const onKey = (event: KeyboardEvent, tasks: Task[]) => {
    const index = current ? tasks.indexOf(current) : -1;
    const moves = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: tasks.length - 1 };
    if (!(event.key in moves)) return;
    event.preventDefault();
    const next = tasks[moves[event.key as keyof typeof moves]];
    if (!next) return;
    setPointed(next);
    const lane = event.currentTarget as HTMLElement;
    const left = (next.startMillis / range.millis) * lane.clientWidth;
    const scroller = lane.closest(".scroll");
    scroller?.scrollTo({ left: left - scroller.clientWidth / 2 });
  };

  return (
    <section aria-label="Timeline">
      <header>
        <h2>Timeline</h2>
        <label class="end muted small">
          Zoom
          <input
            type="range"
            min={0}
            max={6}
            value={Math.log2(zoom)}
            onInput={(event) => setZoom(2 ** event.currentTarget.valueAsNumber)}
          />
        </label>
      </header>
      <div class="timeline small">
        <div class="muted">
          <div class="axis" />
          {lanes.map((_, worker) => (
            <div class="lane">Worker {worker + 1}</div>
          ))}
          {LEVELS.map((level) => (
            <div class="strip" title={LEVEL_MEANINGS[level]}>
              {level}
            </div>
          ))}
        </div>
        <div class="scroll">
          <div style={{ width: `${100 * zoom}%` }}>
            <Axis range={range} ticks={4 * zoom} />
            {lanes.map((tasks, worker) => (
              <button
                type="button"
                class="lane"
                aria-label={`Tasks of worker ${worker + 1}`}
                onMouseMove={(event) => setPointed(nearest(tasks, timeAt(event)))}
                onFocus={() => current?.worker === worker || setPointed(tasks[0])}
                onKeyDown={(event) => onKey(event, tasks)}
                onClick={() => openTask(current)}
              >
                <svg aria-hidden="true">
                  {drawn[worker]}
                  {current?.worker === worker && (
                    <rect {...extent(current, range)} height="100%" class="pointed" />
                  )}
                </svg>
              </button>
            ))}
            {LEVELS.map((level) => (
              <svg class="strip" role="img" aria-label={LEVEL_MEANINGS[level]}>
                {levels[level].map((stretch) => (
                  <rect {...extent(stretch, range)} y="35%" height="30%" />
                ))}
              </svg>
            ))}
          </div>
        </div>
        <div class="muted totals">
          <div class="axis">busy</div>
          {lanes.map((tasks) => (
            <div class="lane">{percent(total(tasks), range.millis)}</div>
          ))}
          {LEVELS.map((level) => (
            <div class="strip">{percent(total(levels[level]), range.millis)}</div>
          ))}
        </div>
      </div>
      <p class="readout small" aria-live="polite">
        {current ? (
          <Readout task={current} ranking={ranking} />
        ) : (
          <span class="muted">
            The strips show when each level ran work side by side. Point at a task, or use ← and →.
          </span>
        )}
      </p>
    </section>
  );
}

function Readout({ task, ranking }: { task: Task; ranking: Ranking }) {
  const component = ranking.get(task.component);
  const rule = component?.rules[task.rule];
  return (
    <>
      <span class={`swatch ${component?.colour}`} /> {duration(task.millis)}{" "}
      <span class="muted">from {duration(task.startMillis)}</span>{" "}
      <span class="code">{clipped(rule ? oneLine(rule.text) : (component?.name ?? ""), 120)}</span>
    </>
  );
}

/** Marks at round times, about as many as asked for. */
function Axis({ range, ticks }: { range: Stretch; ticks: number }) {
  const rough = (range.millis || 1) / ticks;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough * 0.75) ?? 10);
  const decimals = Math.max(0, -Math.floor(Math.log10(step)));
  const times = Array.from({ length: Math.ceil(range.millis / step - 0.4) }, (_, i) => i * step);
  return (
    <div class="axis muted" aria-hidden="true">
      {times.map((time) => (
        <span style={{ left: extent({ startMillis: time, millis: 0 }, range).x }}>
          {step >= 1000 ? `${time / 1000} s` : `${time.toFixed(decimals)} ms`}
        </span>
      ))}
    </div>
  );
}

function total(stretches: Stretch[]): number {
  return stretches.reduce((sum, { millis }) => sum + millis, 0);
}

/** Most tasks are too thin to hit, so the pointer need only be near. */
function nearest(tasks: Task[], time: number): Task | undefined {
  const distance = (task: Task) => Math.max(task.startMillis - time, time - endOf(task), 0);
  return tasks.reduce<Task | undefined>(
    (best, task) => (best && distance(best) <= distance(task) ? best : task),
    undefined,
  );
}
