import { useMemo, useState } from "preact/hooks";
import { count, duration } from "../../common/format";
import { type Box, draw } from "./layout";
import type { Linked } from "./ranking";

/** Beyond these sizes a drawing can be neither laid out quickly nor read. */
const SIZES = [16, 40, 120];

/** The dependencies among components, with recursion and the critical path marked. */
export function Graph({ ranking, selected, open }: Linked) {
  const [limit, setLimit] = useState(SIZES[0] ?? 0);
  const drawing = useMemo(() => draw(ranking, limit), [ranking, limit]);
  const { width, height, boxes, arrows } = drawing;
  const larger = ranking.size > limit && SIZES.find((size) => size > limit);
  return (
    <section aria-label="Component graph">
      <header>
        <h2>Component graph</h2>
        <span class="end muted small" title="No number of workers can run these side by side">
          <span class="key" /> critical path, {duration(drawing.criticalMillis)}
        </span>
        <span class="muted small">↻ recursive</span>
      </header>
      <div class="graph scroll">
        <div style={{ "--width": String(width) }}>
          <svg viewBox={`0 0 ${width} ${height}`} aria-hidden="true">
            {["plain", "critical"].map((kind) => (
              <marker
                id={kind}
                class={kind}
                markerUnits="userSpaceOnUse"
                markerWidth={7}
                markerHeight={8}
                refX={6}
                refY={4}
                orient="auto"
              >
                <path d="M0,0.5 L7,4 L0,7.5 z" />
              </marker>
            ))}
            {arrows.map(({ path, critical, direct }) => (
              <path
                d={path}
                class={`arrow ${critical ? "critical" : "plain"} ${direct ? "" : "indirect"}`}
                marker-end={critical ? "url(#critical)" : "url(#plain)"}
              />
            ))}
          </svg>
          {boxes.map((box) => (
            <Node box={box} selected={box.component.id === selected} open={open} />
          ))}
        </div>
      </div>
      {boxes.length < ranking.size && (
        <p class="muted small">
          The {boxes.length} that matter most, of {count(ranking.size)}. A dashed arrow leads
          through others.{" "}
          {larger && (
            <button type="button" class="link" onClick={() => setLimit(larger)}>
              Draw more
            </button>
          )}
        </p>
      )}
    </section>
  );
}

function scaled(length: number): string {
  return `calc(${length} * var(--unit))`;
}

function Node({ box, selected, open }: { box: Box; selected: boolean; open: Linked["open"] }) {
  const { component, x, y, width, height, critical } = box;
  const marks = [critical && "on the critical path", component.recursive && "recursive"];
  return (
    <button
      type="button"
      class={`node ${component.colour} ${critical ? "critical" : ""} ${selected ? "selected" : ""}`}
      title={[component.name, ...marks].filter(Boolean).join("\n")}
      style={{
        left: scaled(x - width / 2),
        top: scaled(y - height / 2),
        width: scaled(width),
        height: scaled(height),
      }}
      onClick={() => open(component)}
    >
      <div class="label">{box.label}</div>
      <div class="muted">
        {duration(component.millis)}
        {component.recursive && ` ↻ ${count(component.iterations)}`}
      </div>
    </button>
  );
}
