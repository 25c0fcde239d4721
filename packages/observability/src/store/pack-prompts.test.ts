import fc from "fast-check";
import { expect, it } from "vitest";
import { packPrompts, unpackPrompts } from "./pack-prompts.ts";

const span = (prompt, operation = "chat") => ({
  attributes: { "gen_ai.operation.name": operation, "gen_ai.input.messages": prompt },
});

it("stores only what each model call adds to the prompt", () => {
  const packed = packPrompts([span("[1]"), span("[9]", "invoke_agent"), span("[1,2]"), span("[1,2,3]"), span("[4]")]);
  expect(packed.map(({ attributes }) => attributes["gen_ai.input.messages"])).toEqual([
    "[1]",
    "[9]",
    ",2]",
    ",3]",
    "[4]",
  ]);
});

it("gives back any spans as they were", () => {
  const prompt = fc.option(fc.string({ unit: fc.constantFrom("a", "]"), maxLength: 4 }), { nil: undefined });
  const spans = fc.array(fc.tuple(prompt, fc.constantFrom("chat", "invoke_agent")).map((parts) => span(...parts)));
  fc.assert(
    fc.property(spans, (given) => void expect(unpackPrompts(packPrompts(given))).toEqual(given)),
    { seed: 1, numRuns: 500 },
  );
});
