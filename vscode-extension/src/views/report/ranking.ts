import { clipped, oneLine } from "../../common/format";
import type { Component, Rule } from "../../common/report";

const COLOURS = 8;

/** A component with what all parts of the report agree on: its name and its colour. */
export interface Ranked extends Component {
  name: string;
  /** A CSS class. Only the dearest components have a colour of their own. */
  colour: string;
  groundRules: number;
}

/** By id, dearest first. */
export type Ranking = Map<number, Ranked>;

export function rank(components: Component[]): Ranking {
  const dearestFirst = components.toSorted((a, b) => b.millis - a.millis);
  return new Map(
    dearestFirst.map((component, index) => [
      component.id,
      {
        ...component,
        name: nameOf(component),
        colour: index < COLOURS ? `colour-${index}` : "colour-other",
        groundRules: component.rules.reduce((sum, rule) => sum + rule.groundRules, 0),
      },
    ]),
  );
}

function nameOf({ predicates, rules, id }: Component): string {
  const name = predicates.join(", ") || oneLine(rules[0]?.text ?? `component ${id}`);
  return clipped(name, 160);
}

/** Where a click on a component leads. One that holds only facts has no rule. */
export function dearestRule({ rules }: Component): Rule | undefined {
  return rules.toSorted((a, b) => b.millis - a.millis)[0];
}

/** What the table, the timeline and the graph share: a component opened in one shows in all. */
export interface Linked {
  ranking: Ranking;
  selected: number | undefined;
  open(component: Ranked, rule?: Rule): void;
}
