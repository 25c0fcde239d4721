import { ExactMatch, JSONDiff, Levenshtein, ListContains, NumericDiff } from "autoevals";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { scorers } from "../index.ts";

// Small alphabets and few keys, so that random values are often alike.
const text = (maxLength) => fc.string({ unit: fc.constantFrom("a", "b", "1", " ", "é", "😀"), maxLength, size: "max" });
const number = fc.oneof(fc.integer({ min: -3, max: 3 }), fc.double({ min: -1e9, max: 1e9, noNaN: true }));
const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(text(3), number, fc.boolean(), fc.constant(null)),
    fc.array(tie("json"), { maxLength: 3 }),
    fc.dictionary(fc.constantFrom("a", "b", "c"), tie("json"), { maxKeys: 3, noNullPrototype: true }),
  ),
}));
const respelled = json.chain((value) =>
  fc.tuple(fc.constantFrom(value, JSON.stringify(value, null, 1)), fc.constant(value)),
);
const two = (values) => fc.tuple(values, values);
const list = fc.array(text(5), { maxLength: 7 });

describe("on seeded random input, autoevals agrees with", () => {
  it.each([
    ["exactMatch", ExactMatch, fc.oneof(two(json), respelled), {}],
    ["levenshtein", Levenshtein, two(fc.oneof(text(8), text(150))), {}],
    ["numericDiff", NumericDiff, two(number), {}],
    ["jsonDiff", JSONDiff, fc.oneof(two(json), respelled), {}],
    ["listContains", ListContains, two(list), {}],
    ["listContains", ListContains, two(list), { allowExtraEntities: true }],
  ])("%s (%#)", async (name, oracle, pairs, params) => {
    const agrees = fc.asyncProperty(pairs, async ([output, expected]) => {
      const { score } = await scorers[name].run({ payload: { output, expected }, params });
      expect(score).toBeCloseTo((await oracle({ output, expected, ...params })).score, 9);
    });
    await fc.assert(agrees, { seed: 8, numRuns: 500 });
  });
});
