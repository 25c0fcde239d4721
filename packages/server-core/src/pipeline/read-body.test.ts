import fc from "fast-check";
import { expect, it } from "vitest";
import { checkNesting } from "./read-body.ts";

const depthOf = (value) =>
  typeof value === "object" && value ? 1 + Math.max(0, ...Object.values(value).map(depthOf)) : 0;

it("measures nesting exactly, whatever brackets, quotes and backslashes the strings hold", () => {
  const text = fc.string({ unit: fc.constantFrom(...'[]{}"\\a') });
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 5 },
      text,
      fc.array(tie("value"), { maxLength: 3 }),
      fc.dictionary(text, tie("value"), { maxKeys: 3 }),
    ),
  }));
  const property = fc.property(fc.array(value), (sample) => {
    const json = JSON.stringify(sample);
    expect(() => checkNesting(json, depthOf(sample))).not.toThrow();
    expect(() => checkNesting(json, depthOf(sample) - 1)).toThrow("nests deeper");
  });
  fc.assert(property, { seed: 6, numRuns: 300 });
});
