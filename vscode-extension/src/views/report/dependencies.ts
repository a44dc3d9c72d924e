import type { Component } from "../../common/report";

type Node = Pick<Component, "id" | "dependsOn" | "millis">;

/** `to` depends on `from`: directly, or only through components that are left out. */
export interface Arc {
  from: number;
  to: number;
  direct: boolean;
}

/** The ids along the chain of dependencies that took longest, from its start. */
export function criticalPath(nodes: Node[]): number[] {
  type Chain = { id: number; millis: number; before: Chain | undefined };
  const chains = new Map<number, Chain>();
  const longest = (candidates: (Chain | undefined)[]) =>
    candidates.reduce((a, b) => (!a || (b && b.millis > a.millis) ? b : a), undefined);
  for (const { id, dependsOn, millis } of inOrder(nodes)) {
    const before = longest(dependsOn.map((other) => chains.get(other)));
    chains.set(id, { id, millis: millis + (before?.millis ?? 0), before });
  }
  const path = [];
  for (let chain = longest([...chains.values()]); chain; chain = chain.before) path.push(chain.id);
  return path.reverse();
}

/** The arcs among the shown components. An indirect one is left out if others imply it. */
export function arcsAmong(nodes: Node[], shown: Set<number>): Arc[] {
  const ancestors = new Map<number, Set<number>>();
  const arcs: Arc[] = [];
  for (const { id, dependsOn } of inOrder(nodes)) {
    const own = new Set(dependsOn.flatMap((other) => [...(ancestors.get(other) ?? [])]));
    for (const other of dependsOn) if (shown.has(other) && other !== id) own.add(other);
    ancestors.set(id, own);
    if (!shown.has(id)) continue;
    for (const from of own) {
      const direct = dependsOn.includes(from);
      if (direct || ![...own].some((other) => ancestors.get(other)?.has(from))) {
        arcs.push({ from, to: id, direct });
      }
    }
  }
  return arcs;
}

/** Each component after all that it depends on. */
function inOrder(nodes: Node[]): Node[] {
  const dependents = new Map(nodes.map(({ id }) => [id, [] as Node[]]));
  const waiting = new Map<Node, number>();
  for (const node of nodes) {
    const known = node.dependsOn.filter((other) => other !== node.id && dependents.has(other));
    for (const other of known) dependents.get(other)?.push(node);
    waiting.set(node, known.length);
  }
  const order = nodes.filter((node) => waiting.get(node) === 0);
  for (const { id } of order) {
    for (const dependent of dependents.get(id) ?? []) {
      const left = (waiting.get(dependent) ?? 0) - 1;
      waiting.set(dependent, left);
      if (left === 0) order.push(dependent);
    }
  }
  return order;
}
