import { clipped, count } from "../../common/format";
import type { Rule, SplitTable } from "../../common/report";
import type { InspectorAction } from "../../common/views";
import type { Send } from "../shared/mount";
import { Bar, SourceLink, usePage } from "../shared/parts";

const MOST_COLUMNS = 40;

export function BodyTable(props: { rule: Rule; estimated: boolean; send: Send<InspectorAction> }) {
  const { rule, estimated, send } = props;
  const dearest = rule.body.reduce((most, { splitCost }) => Math.max(most, splitCost), 0);
  const [page, more] = usePage(rule.body, MOST_COLUMNS);
  return (
    <>
      <div class="scroll">
        <table class="body">
          <thead>
            <tr>
              <th class="text">
                Literal
                <br />V
              </th>
              <th>T</th>

              <th>C(k)</th>
              <th>
                s<sub>i</sub>
              </th>
              <th colSpan={2} class="text">
                C<sup>i</sup>
              </th>
              <th>
                Matches,
                <br />
                estimated
              </th>
              {!estimated && <th>actual</th>}
            </tr>
          </thead>
          {page.map((literal, index) => (
            <tbody class={index === rule.splitLiteral ? "winner" : undefined}>
              <tr>
                <th scope="rowgroup" colSpan={estimated ? 7 : 8} class="text">
                  <SourceLink place={literal} send={send}>
                    {clipped(literal.literal, 200)}
                  </SourceLink>{" "}
                  {index === rule.splitLiteral && <span class="tag">split</span>}
                </th>
              </tr>
              <tr>
                <td>
                  <div class="distinct muted small">
                    {Object.entries(literal.distinct).map(([variable, values]) => (
                      <span>
                        {variable}: {count(values)}
                      </span>
                    ))}
                  </div>
                </td>
                <td>{count(literal.size)}</td>
                <td>{count(literal.cost)}</td>
                <td>{count(literal.splits)}</td>
                <td class="cost">
                  <Bar part={literal.splitCost} whole={dearest} />
                </td>
                <td>{count(literal.splitCost)}</td>
                <td>{count(literal.estimatedMatches)}</td>
                {!estimated && <td>{count(literal.matches)}</td>}
              </tr>
            </tbody>
          ))}
        </table>
      </div>
      {more}
      <p class="muted small">
        In evaluation order. T: rows that match the literal. V: distinct values of each variable.
        C(k): cost of the join up to here. s<sub>i</sub>: splits that the literal allows. C
        <sup>i</sup>: cost of one split, if the rule is split here.
      </p>
    </>
  );
}

/** C^i for each literal and a rising series of s, until more splits gain nothing. */
export function SeriesTable(props: {
  series: SplitTable[];
  current: number;
  send: Send<InspectorAction>;
}) {
  const all = props.series.map(({ rule }) => rule);
  const least = (rule?: Rule) => rule?.body[rule.splitLiteral]?.splitCost;
  const rules = all.slice(0, all.findIndex((rule) => least(rule) === least(all.at(-1))) + 1);
  const body = rules[0]?.body ?? [];
  if (body.length < 2 || body.length > MOST_COLUMNS) return null;
  return (
    <section aria-label="The choice as s grows">
      <header>
        <h2>The choice as s grows</h2>
      </header>
      <div class="scroll">
        <table class="series">
          <thead>
            <tr>
              <th>s</th>
              {body.map(({ literal }) => (
                <th class="code" title={literal}>
                  {clipped(literal, 40)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rules.map(({ targetSplits: splits, splitLiteral, body }) => (
              <tr aria-current={splits === props.current}>
                <th scope="row">
                  <button
                    type="button"
                    class="link"
                    aria-label={`Set s to ${splits}`}
                    onClick={() => props.send({ type: "splits", splits })}
                  >
                    {count(splits)}
                  </button>
                </th>
                {body.map(({ splitCost }, index) => (
                  <td>
                    {index === splitLiteral ? <mark>{count(splitCost)}</mark> : count(splitCost)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}
