import assert from "node:assert/strict";
import { test } from "node:test";
import type { Report, Status } from "../../src/common/report";
import { compare } from "../../src/host/comparison";
import { growth } from "../../src/host/growth";
import { arcsAmong, criticalPath } from "../../src/views/report/dependencies";
import { draw } from "../../src/views/report/layout";
import { overlaps } from "../../src/views/report/overlaps";
import { rank } from "../../src/views/report/ranking";

const node = (id: number, millis: number, ...dependsOn: number[]) => ({ id, millis, dependsOn });

test("the critical path is the longest chain, which need not hold the dearest component", () => {
  const nodes = [node(3, 4, 1, 2), node(2, 4, 0), node(1, 1, 0), node(0, 1), node(4, 7, 0)];
  assert.deepEqual(criticalPath(nodes), [0, 2, 3]);
});

test("a long chain is drawn as one arc through what is left out", () => {
  const chain = Array.from({ length: 50_000 }, (_, id) => node(id, 1, id - 1));
  assert.equal(criticalPath(chain).length, 50_000);
  assert.deepEqual(arcsAmong(chain, new Set([0, 1, 49_999])), [
    { from: 0, to: 1, direct: true },
    { from: 1, to: 49_999, direct: false },
  ]);
});

test("a large graph is cut down, and no arrow leaves the drawing", () => {
  const components = Array.from({ length: 2000 }, (_, id) => ({
    ...node(id, (id * 7919) % 101, ...new Set([id >> 1, id >> 2, id % 7].filter((n) => n < id))),
    predicates: [`p${id}/1`],
    recursive: false,
    iterations: 1,
    rules: [],
  }));
  for (const [size, limit] of [
    [12, 16],
    [40, 40],
    [2000, 120],
  ] as const) {
    const { width, height, boxes, arrows } = draw(rank(components.slice(0, size)), limit);
    assert.equal(boxes.length, Math.min(size, limit));
    const points = arrows.flatMap(({ path }) => [...path.matchAll(/([-\d.]+),([-\d.]+)/g)]);
    assert(points.length > 0);
    for (const [point, x, y] of points) {
      assert(Number(x) >= 0 && Number(x) <= width && Number(y) >= 0 && Number(y) <= height, point);
    }
  }
});

test("each level is at work while two workers differ at that level", () => {
  const task = (worker: number, component: number, rule: number, start: number, end: number) => ({
    worker,
    component,
    rule,
    startMillis: start,
    millis: end - start,
  });
  const tasks = [
    task(0, 1, 0, 0, 10),
    task(1, 2, 0, 1, 2),
    task(1, 1, 1, 3, 4),
    task(1, 1, 0, 5, 7),
    task(1, 1, 0, 7, 12),
  ];
  assert.deepEqual(overlaps(tasks), {
    components: [{ startMillis: 1, millis: 1 }],
    rules: [{ startMillis: 3, millis: 1 }],
    splits: [{ startMillis: 5, millis: 5 }],
  });
});

test("growth is a factor when large, a difference when small, and a bound when cut short", () => {
  const size = (groundRules: number, status: Status = "complete") => ({ groundRules, status });
  assert.equal(growth(size(10), size(120)), "rules x12");
  assert.equal(growth(size(100), size(40)), "rules ÷2.5");
  assert.equal(growth(size(100), size(103)), "rules +3");
  assert.equal(growth(size(0), size(5)), "rules +5");
  assert.equal(growth(size(10), size(500, "limit")), "rules x50+");
  assert.equal(growth(size(10, "limit"), size(500, "limit")), undefined);
  assert.equal(growth(size(7), size(7)), undefined);
});

test("a comparison leaves out the warm-up and takes the median", async () => {
  const times = [900, 800, 30, 10, 20];
  const ground = async () =>
    ({ status: "complete", millis: times.shift(), tasks: [] }) as unknown as Report;
  assert.deepEqual(await compare([{ threads: 1, levels: [] }], ground), [
    { threads: 1, levels: [], samples: [10, 20, 30], median: { millis: 20, tasks: [] } },
  ]);
});
