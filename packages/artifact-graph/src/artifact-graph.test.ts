// biome-ignore-all lint/suspicious/noThenProperty: a condition's `then` is a list, so it is no thenable
import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { z } from "zod";
import { typeErrorsIn } from "../../../scripts/type-errors.ts";
import { ArtifactGraph, dataArtifact, tuplePartsArtifact } from "./index.ts";
import { mathGraph } from "./math.fixture.ts";

const saying = (text) => [{ role: "user", parts: [{ type: "text", text }] }];
const runAll = (graph, context) => Array.fromAsync(graph.run({ task: {}, ...context }));
const numeric = (id) => dataArtifact(id, z.number());

/** `links` maps each artifact to its inputs. Its builder makes one more than their sum. */
function graphOf(links, before = () => {}, conditions = []) {
  const builders = links.map(([id, inputs]) => ({
    name: `make ${id}`,
    inputs: () => inputs,
    outputs: () => [id],
    async *build({ inputs, signal }) {
      await before(id, signal);
      yield numeric(id).fromData({ data: Object.values(inputs).reduce((sum, one) => sum + one.parsed(), 1) });
    },
  }));
  return new ArtifactGraph(
    Object.fromEntries(links.map(([id]) => [id, (artifact) => new (numeric(id))(artifact)])),
    builders,
    conditions,
  );
}

it("infers builders' and artifacts' types, and refuses mistakes", async () => {
  expect(await typeErrorsIn(new URL("math.fixture.ts", import.meta.url))).toBeFalsy();
});

it("runs builders in the order that their inputs imply", async () => {
  expect(await runAll(mathGraph(), { history: saying("21") })).toEqual([
    { artifactId: "start", name: "start", parts: [{ type: "data", data: { value: 21 } }] },
    { artifactId: "doubled", name: "doubled", parts: [{ type: "data", data: { value: 42 } }] },
    { artifactId: "report", name: "report", parts: [{ type: "text", text: "42" }] },
  ]);
});

it("skips what a condition gates, and what needs that", async () => {
  const updates = await runAll(mathGraph(), { history: saying("-1"), verbose: true });
  expect(updates.map((update) => update.artifactId ?? update.message.parts[0].text)).toEqual([
    "Read: started",
    "start",
    "Double: skipped by a condition",
    "Report: skipped, as there is no doubled",
  ]);
});

describe("construction names", () => {
  const gate = (inputs, then) => [{ inputs, if: () => true, then }];
  it.each([
    [
      "a cycle",
      [
        ["z", ["a"]],
        ["a", ["b"]],
        ["b", ["a"]],
      ],
      [],
      'each other: "make a" needs "make b" needs "make a".',
    ],
    ["a builder that needs itself", [["a", ["a"]]], [], '"make a" needs "make a"'],
    [
      "a cycle through a condition",
      [
        ["a", []],
        ["b", ["a"]],
      ],
      gate(["b"], ["a"]),
      "GRAPH_CYCLE",
    ],
    ["a missing producer", [["a", ["b"]]], [], 'Builder "make a" needs "b", which no builder makes'],
    ["a condition's missing producer", [["a", []]], gate(["x"], ["a"]), 'Condition 1 needs "x"'],
    [
      "a double producer",
      [
        ["a", []],
        ["a", []],
      ],
      [],
      'Both "make a" and "make a" make "a"',
    ],
  ])("%s", (_name, links, conditions, words) => {
    expect(() => graphOf(links, undefined, conditions)).toThrow(words);
  });
});

it("starts each builder as soon as its own inputs are there", async () => {
  const reached = Promise.withResolvers();
  const before = (id) => (id === "slow" ? reached.promise : id === "second" && reached.resolve());
  const updates = await runAll(
    graphOf(
      [
        ["slow", []],
        ["first", []],
        ["second", ["first"]],
        ["last", ["slow", "second"]],
      ],
      before,
    ),
  );
  expect([updates[0].artifactId, updates.at(-1).parts[0].data]).toEqual(["first", 4]);
});

it("after a failure anywhere in any graph, builds each artifact once over both runs", async () => {
  const anyLinks = fc
    .array(fc.array(fc.nat(), { maxLength: 3 }), { minLength: 1, maxLength: 12 })
    .map((all) =>
      all.map((picks, at) => [`n${at}`, at === 0 ? [] : [...new Set(picks.map((pick) => `n${pick % at}`))]]).reverse(),
    );
  const property = fc.asyncProperty(anyLinks, fc.nat(), async (links, pick) => {
    const broken = links[pick % links.length][0];
    const artifacts = [];
    const failing = graphOf(links, (id) => (id === broken ? Promise.reject(new Error("broken")) : undefined));
    const keep = async (graph) => {
      for await (const update of graph.run({ task: { artifacts: structuredClone(artifacts) } })) artifacts.push(update);
    };
    await expect(keep(failing)).rejects.toThrow("broken");
    const needsBroken = (id) => id === broken || new Map(links).get(id).some(needsBroken);
    expect(artifacts).toHaveLength(links.filter(([id]) => !needsBroken(id)).length);
    await keep(graphOf(links));
    const valueAt = (id) => new Map(links).get(id).reduce((sum, input) => sum + valueAt(input), 1);
    expect(artifacts.map(({ artifactId, parts }) => [artifactId, parts[0].data]).sort()).toEqual(
      links.map(([id]) => [id, valueAt(id)]).sort(),
    );
  });
  await fc.assert(property, { seed: 3, numRuns: 100 });
});

it("aborts its builders when the reader leaves, and starts no more", async () => {
  const before = vi.fn((id) => (id === "stuck" ? new Promise(() => {}) : undefined));
  for await (const _ of graphOf(
    [
      ["stuck", []],
      ["a", []],
      ["b", ["a"]],
    ],
    before,
  ).run({ task: {} }))
    break;
  await new Promise(setImmediate);
  expect(before.mock.calls.map(([id, signal]) => [id, signal.aborted])).toEqual([
    ["stuck", true],
    ["a", true],
  ]);
});

it("names a builder that breaks its word, and a condition whose input was skipped", async () => {
  const yielding = (...updates) =>
    new ArtifactGraph({ a: () => {} }, [
      {
        name: "B",
        inputs: () => [],
        outputs: () => ["a"],
        async *build() {
          yield* updates;
        },
      },
    ]);
  await expect(runAll(yielding())).rejects.toThrow('Builder "B" ended without yielding a');
  await expect(runAll(yielding(numeric("x").fromData({ data: 1 })))).rejects.toThrow('yielded "x"');
  const conditions = [
    { inputs: [], if: () => false, then: ["a"] },
    { inputs: ["a"], if: () => true, then: ["b"] },
  ];
  await expect(
    runAll(
      graphOf(
        [
          ["a", []],
          ["b", []],
        ],
        undefined,
        conditions,
      ),
    ),
  ).rejects.toThrow("CONDITION_INPUT_MISSING");
});

it("checks an artifact as it is made, and as it is read back", () => {
  const Order = dataArtifact("order", z.object({ at: z.coerce.date(), lines: z.array(z.string()) }));
  const order = Order.fromData({ data: { at: new Date(0), lines: [] } });
  order.parsed().lines.push("changed");
  expect(new Order(JSON.parse(JSON.stringify(order.artifact))).parsed()).toEqual({ at: new Date(0), lines: [] });
  expect(() => Order.fromData({ data: { at: 0, lines: [1] } })).toThrow(
    'Artifact "order" does not fit its schema at lines.0',
  );
  expect(() => new (tuplePartsArtifact("pair", ["text", "file"]))({ parts: [{ type: "text", text: "" }] })).toThrow(
    "[text, file], not [text]",
  );
});
