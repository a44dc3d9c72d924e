import { useState } from "preact/hooks";
import { clipped, count, counted, duration } from "../../common/format";
import type { Rule } from "../../common/report";
import type { InspectorAction, InspectorState } from "../../common/views";
import { mount, type Send } from "../shared/mount";
import { Notice, SourceLink } from "../shared/parts";
import { BodyTable, SeriesTable } from "./tables";
import "./inspector.css";

const MOST_SPLITS = 100_000;

interface Props {
  state: InspectorState;
  send: Send<InspectorAction>;
}

function InspectorView({ state, send }: Props) {
  if (!state.table) {
    return <p class="muted">Put the cursor in a rule to see how it would be split.</p>;
  }
  const { rule, estimated, reason, missingFacts } = state.table;
  const winner = rule.body[rule.splitLiteral];
  return (
    <main>
      <header>
        <h1>Split inspector</h1>
        <SourceLink place={rule} send={send} />
        <span class="tag">{estimated ? "estimated" : "measured"}</span>
        {estimated && (
          <button type="button" class="primary end" onClick={() => send({ type: "measure" })}>
            Ground to measure
          </button>
        )}
      </header>
      <pre class="code">{clipped(rule.text, 1000)}</pre>
      <p>{summary(rule, estimated, rule.targetSplits === state.plannedSplits)}</p>
      {missingFacts.length > 0 && (
        <Notice kind="warning">
          There are no facts for {missingFacts.join(", ")}, so these figures say little. List the
          encoding and an instance in a groundwork.json.
        </Notice>
      )}
      {winner ? (
        <>
          <section aria-label="The body in evaluation order">
            <SplitsControl state={state} send={send} current={rule.targetSplits} />
            <p class="notice" aria-live="polite">
              Split on <strong class="code">{winner.literal}</strong>. {reason}
            </p>
            <BodyTable rule={rule} estimated={estimated} send={send} />
          </section>
          <SeriesTable series={state.series} current={rule.targetSplits} send={send} />
        </>
      ) : (
        <Notice>The body has no positive literal, so there is nothing to split.</Notice>
      )}
    </main>
  );
}

function summary(rule: Rule, estimated: boolean, asPlanned: boolean): string {
  const expected = count(rule.estimatedGroundRules);
  const size = estimated
    ? `About ${counted(rule.estimatedGroundRules, "ground rule")}`
    : `${counted(rule.groundRules, "ground rule")} (${expected} estimated) in ${duration(rule.millis)}`;
  const runs = asPlanned ? "It runs" : "With this s it would run";
  const schedule = {
    batched: "in one task with other cheap rules",
    whole: "whole, as one task",
    split: `as ${counted(rule.splits, "split")}`,
  }[rule.schedule];
  return `${size}, at a cost of C(n) = ${count(rule.cost)}. ${runs} ${schedule}.`;
}

/** A slider over the series of s, and a field for any other value. */
function SplitsControl({ state, send, current }: Props & { current: number }) {
  // What the user is choosing stays in the controls while the answer is on its way.
  const [draft, setDraft] = useState<number>();
  const splits = draft ?? current;
  const series = state.series.map(({ rule }) => rule.targetSplits);
  const stops = [...new Set([1, state.plannedSplits, ...series])].sort((a, b) => a - b);
  const choose = (value: number) => {
    setDraft(value);
    if (Number.isInteger(value) && value >= 1 && value <= MOST_SPLITS) {
      send({ type: "splits", splits: value });
    }
  };
  return (
    <header>
      <label>
        Target splits, s
        <input
          type="number"
          min={1}
          max={MOST_SPLITS}
          value={Number.isNaN(splits) ? "" : splits}
          onInput={(event) => choose(event.currentTarget.valueAsNumber)}
          onBlur={() => setDraft(undefined)}
        />
      </label>
      <input
        type="range"
        aria-label="Slider for s"
        aria-valuetext={String(splits)}
        min={0}
        max={stops.length - 1}
        value={Math.max(
          0,
          stops.findLastIndex((stop) => stop <= splits),
        )}
        onInput={(event) => choose(stops[event.currentTarget.valueAsNumber] ?? 1)}
        onBlur={() => setDraft(undefined)}
      />
      <button
        type="button"
        disabled={current === state.plannedSplits}
        title="The s that the planner chose"
        onClick={() => send({ type: "splits", splits: null })}
      >
        Reset to {count(state.plannedSplits)}
      </button>
    </header>
  );
}

mount(InspectorView);
