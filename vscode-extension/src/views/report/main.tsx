import { useMemo, useState } from "preact/hooks";
import { clipped, count, duration, oneLine } from "../../common/format";
import { growingRule, isWhole, type Report, type Rule } from "../../common/report";
import type { ReportAction, ReportState } from "../../common/views";
import { mount, type Send } from "../shared/mount";
import { Messages, Notice, reveal, SourceLink } from "../shared/parts";
import { Comparison } from "./comparison";
import { Components } from "./components";
import { Graph } from "./graph";
import { dearestRule, type Ranked, rank } from "./ranking";
import { Timeline } from "./timeline";
import "./report.css";

function ReportView({ state, send }: { state: ReportState; send: Send<ReportAction> }) {
  const { report, isPreview, stale, busy } = state;
  const ranking = useMemo(() => rank(report.components), [report]);
  const [choice, setChoice] = useState<{ report: Report; id: number }>();
  const selected = choice?.report === report ? choice.id : undefined;
  const open = (component: Ranked, rule: Rule | undefined = dearestRule(component)) => {
    setChoice({ report, id: component.id });
    if (rule) send(reveal(rule));
  };
  const shared = { ranking, selected, open };
  return (
    <main>
      <header>
        <h1>{report.program}</h1>
        {isPreview && <span class="tag">preview on save</span>}
        <button
          type="button"
          class="primary end"
          disabled={busy}
          onClick={() => send({ type: "ground" })}
        >
          Ground again
        </button>
      </header>
      {report.status !== "error" && <Figures report={report} />}
      {stale && <Notice kind="warning">The sources have been edited since this run.</Notice>}
      <Outcome state={state} send={send} />
      <Messages messages={report.messages.filter(({ code }) => code !== "limit")} send={send} />
      {ranking.size > 0 && (
        <>
          <Components {...shared} send={send} />
          <Timeline {...shared} report={report} />
          <Graph {...shared} />
        </>
      )}
      {ranking.size > 0 && isWhole(report) && (
        <Comparison state={state} ranking={ranking} send={send} />
      )}
    </main>
  );
}

function Figures({ report }: { report: Report }) {
  const figure = (value: number, noun: string) => [value === 1 ? noun : `${noun}s`, count(value)];
  const figures = [
    ["time", duration(report.millis)],
    figure(report.groundRules, "ground rule"),
    figure(report.atoms, "atom"),
    figure(report.components.length, "component"),
    figure(report.threads, "thread"),
  ];
  return (
    <dl class="figures">
      {figures.map(([name, value]) => (
        <div>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

function Outcome({ state, send }: { state: ReportState; send: Send<ReportAction> }) {
  const { report, isPreview } = state;
  if (report.status === "complete") return null;
  if (report.status === "error") return <p>The program has errors, and was not grounded.</p>;
  if (report.status === "inconsistent") {
    return <Notice>A constraint is always violated, so the program has no answer set.</Notice>;
  }
  const limit = isPreview ? "The preview reached its budget." : "Stopped at the memory limit.";
  const growing = growingRule(report);
  return (
    <Notice kind="warning">
      {report.status === "cancelled" ? "Cancelled." : limit} These are the figures so far.
      {growing && (
        <>
          {" This rule was growing: "}
          <SourceLink place={growing} send={send}>
            {clipped(oneLine(growing.text), 200)}
          </SourceLink>
        </>
      )}
    </Notice>
  );
}

mount(ReportView);
