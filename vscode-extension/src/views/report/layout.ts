import { Graph, layout } from "@dagrejs/dagre";
import { clipped } from "../../common/format";
import { type Arc, arcsAmong, criticalPath } from "./dependencies";
import type { Ranked, Ranking } from "./ranking";

const NODE_HEIGHT = 36;
const MARGIN = 3;
const ARROW_LENGTH = 7;
const CHARACTER_WIDTH = 6.7;
/** About the width of a view beside the source. */
const ROOM = 700;

interface Point {
  x: number;
  y: number;
}

export interface Box extends Point {
  component: Ranked;
  label: string;
  width: number;
  height: number;
  critical: boolean;
}

export interface Drawing {
  width: number;
  height: number;
  boxes: Box[];
  arrows: (Arc & { path: string; critical: boolean })[];
  criticalMillis: number;
}

/** Lays out at most `limit` components: the dearest on the critical path, then the dearest others. */
export function draw(ranking: Ranking, limit: number): Drawing {
  const across = drawTowards("LR", ranking, limit);
  if (across.width <= ROOM) return across;
  const down = drawTowards("TB", ranking, limit);
  return down.width < across.width ? down : across;
}

function drawTowards(rankdir: "LR" | "TB", ranking: Ranking, limit: number): Drawing {
  const all = [...ranking.values()];
  const path = criticalPath(all);
  const onPath = new Set(path);
  const critical = all.filter(({ id }) => onPath.has(id));
  const chosen = [...new Set([...critical.slice(0, limit / 2), ...all])].slice(0, limit);
  const shown = new Set(chosen.map(({ id }) => id));
  const steps = path.filter((id) => shown.has(id));
  const arcs = arcsAmong(all, shown);
  for (const [index, to] of steps.entries()) {
    const from = steps[index - 1];
    if (from !== undefined && !arcs.some((arc) => arc.from === from && arc.to === to)) {
      arcs.push({ from, to, direct: false });
    }
  }

  const graph = new Graph();
  graph.setGraph({
    rankdir,
    nodesep: 10,
    edgesep: 6,
    ranksep: 36,
    marginx: MARGIN,
    marginy: MARGIN,
  });
  const boxes = chosen.map((component) => {
    const label = clipped(component.name, 18);
    const width = Math.max(label.length, component.recursive ? 14 : 7) * CHARACTER_WIDTH + 20;
    const critical = onPath.has(component.id);
    return { component, label, width, height: NODE_HEIGHT, x: 0, y: 0, critical };
  });
  const edges = arcs.map((arc) => {
    const critical = onPath.has(arc.from) && steps[steps.indexOf(arc.from) + 1] === arc.to;
    return { ...arc, critical, weight: critical ? 8 : 1, points: [] as Point[] };
  });
  // The library writes the positions into the objects that it is given.
  for (const box of boxes) graph.setNode(String(box.component.id), box);
  for (const edge of edges) graph.setEdge(String(edge.from), String(edge.to), edge);
  layout(graph);

  // The size that the library gives, and its origin, take no account of arrows.
  const bends = edges.flatMap(({ points }) => points);
  const { width = 0, height = 0 } = graph.graph();
  const left = Math.min(0, ...bends.map(({ x }) => x - MARGIN));
  const top = Math.min(0, ...bends.map(({ y }) => y - MARGIN));
  for (const point of [...boxes, ...bends]) {
    point.x -= left;
    point.y -= top;
  }
  const route = router(boxes, rankdir === "TB");
  return {
    width: Math.max(width - left, ...bends.map(({ x }) => x + MARGIN)),
    height: Math.max(height - top, ...bends.map(({ y }) => y + MARGIN)),
    boxes: boxes.sort((a, b) => a.x - b.x || a.y - b.y),
    arrows: edges
      .map((edge) => ({
        ...edge,
        path: route(graph.node(String(edge.from)), edge.points, graph.node(String(edge.to))),
      }))
      .sort((a, b) => Number(a.critical) - Number(b.critical)),
    criticalMillis: critical.reduce((sum, { millis }) => sum + millis, 0),
  };
}

type Placed = Point & { width: number; height: number };

/**
 * Draws an arrow straight through each layer of boxes, at the place that the layout kept free for
 * it, and bends it only between layers. It then never runs behind a box.
 */
function router(boxes: Placed[], downwards: boolean) {
  const along = ({ x, y }: Point) => Math.round(downwards ? y : x);
  const across = ({ x, y }: Point) => (downwards ? x : y);
  const half = ({ width, height }: Placed) => (downwards ? height : width) / 2;
  const at = (length: number, side: number) =>
    downwards ? `${side},${length}` : `${length},${side}`;
  const layers = new Map<number, number>();
  for (const box of boxes) layers.set(along(box), Math.max(half(box), layers.get(along(box)) ?? 0));
  const depth = (point: Point) => layers.get(along(point)) ?? 0;

  return (from: Placed, points: Point[], to: Placed): string => {
    let path = `M${at(along(from) + half(from), across(from))}`;
    let last: Point = from;
    for (const next of [...points.slice(1, -1).filter((point) => layers.has(along(point))), to]) {
      const start = along(last) + depth(last);
      const end = along(next) - depth(next) - ARROW_LENGTH;
      const middle = (start + end) / 2;
      path += ` L${at(start, across(last))} C${at(middle, across(last))}`;
      path += ` ${at(middle, across(next))} ${at(end, across(next))}`;
      last = next;
    }
    return `${path} L${at(along(to) - half(to), across(to))}`;
  };
}
