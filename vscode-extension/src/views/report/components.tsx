import { useState } from "preact/hooks";
import { clipped, count, counted, duration, oneLine, percent } from "../../common/format";
import { placeOf, type Rule } from "../../common/report";
import type { ReportAction } from "../../common/views";
import type { Send } from "../shared/mount";
import { Bar, Filter, SourceLink, usePage } from "../shared/parts";
import type { Linked, Ranked } from "./ranking";

const FIRST_ROWS = 6;

/** The time of each component, dearest first. A row opens into the component's rules. */
export function Components(props: Linked & { send: Send<ReportAction> }) {
  const all = [...props.ranking.values()];
  const total = all.reduce((sum, { millis }) => sum + millis, 0);
  const [filter, setFilter] = useState("");
  const matching = all.filter((component) => mentions(component, filter.trim()));
  const [page, more] = usePage(matching, FIRST_ROWS);
  const selected = matching.slice(page.length).filter(({ id }) => id === props.selected);
  return (
    <section aria-label="Time per component">
      <header>
        <h2>Time per component</h2>
        {all.length > FIRST_ROWS && (
          <span class="end">
            <Filter label="Filter by predicate" value={filter} onChange={setFilter} />
          </span>
        )}
      </header>
      <table class="components">
        <thead>
          <tr>
            <th class="text">Component</th>
            <th colSpan={2}>Share</th>
            <th>Time</th>
            <th>Ground rules</th>
          </tr>
        </thead>
        {[...page, ...selected].map((component) => (
          <Row
            {...props}
            key={`${component.id} ${component === all[0]}`}
            component={component}
            total={total}
            startsOpen={component === all[0]}
          />
        ))}
      </table>
      {matching.length === 0 && <p class="muted">No component mentions that.</p>}
      {more}
    </section>
  );
}

function mentions({ predicates, rules }: Ranked, text: string): boolean {
  return [...predicates, ...rules.map((rule) => rule.text)].some((part) => part.includes(text));
}

function Row(
  props: Linked & {
    component: Ranked;
    total: number;
    startsOpen: boolean;
    send: Send<ReportAction>;
  },
) {
  const { component, total } = props;
  const [expanded, setExpanded] = useState(props.startsOpen);
  return (
    <tbody class={component.id === props.selected ? "selected" : undefined}>
      <tr>
        <th scope="row" class="name">
          <div>
            <button
              type="button"
              class="twistie"
              aria-label={`Rules of ${component.name}`}
              aria-expanded={expanded}
              onClick={() => setExpanded(!expanded)}
            />
            <button
              type="button"
              class="link code"
              title={component.name}
              onClick={() => {
                setExpanded(true);
                props.open(component);
              }}
            >
              {component.name}
            </button>
            {component.recursive && (
              <span class="tag">↻ {counted(component.iterations, "round")}</span>
            )}
          </div>
        </th>
        <td class="share">
          <Bar part={component.millis} whole={total} colour={component.colour} />
        </td>
        <td>{percent(component.millis, total)}</td>
        <td>{duration(component.millis)}</td>
        <td>{count(component.groundRules)}</td>
      </tr>
      {expanded && (
        <tr>
          <td colSpan={5} class="rules">
            <Rules rules={component.rules} send={props.send} />
          </td>
        </tr>
      )}
    </tbody>
  );
}

function Rules({ rules, send }: { rules: Rule[]; send: Send<ReportAction> }) {
  const [page, more] = usePage(
    rules.toSorted((a, b) => b.millis - a.millis),
    5,
  );
  if (rules.length === 0) return <p class="text muted">Only facts.</p>;
  return (
    <>
      <table class="small">
        <thead>
          <tr>
            <th class="text">Rule</th>
            <th title="The time of all workers together">Time</th>
            <th>Ground rules</th>
            <th title="The cost of the body as nested loops">C(n)</th>
            <th>Splits</th>
          </tr>
        </thead>
        <tbody>
          {page.map((rule) => (
            <tr>
              <td class="text">
                <SourceLink place={rule} send={send}>
                  <span class="excerpt">{clipped(oneLine(rule.text), 400)}</span>
                </SourceLink>
              </td>
              <td>{duration(rule.millis)}</td>
              <td>{count(rule.groundRules)}</td>
              <td>{count(rule.cost)}</td>
              <td>
                <button
                  type="button"
                  class="link"
                  title="Open the split inspector"
                  onClick={() => send({ type: "inspect", place: placeOf(rule) })}
                >
                  {rule.schedule === "split" ? count(rule.splits) : rule.schedule}
                </button>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {more}
    </>
  );
}
