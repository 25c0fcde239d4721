import { expect, test } from "vitest";
import { typeErrorsIn } from "../../../../scripts/type-errors.ts";

test("types flow through every kind of step, at any depth, and along a chain of forty", () => {
  expect(typeErrorsIn(new URL("types.fixture.ts", import.meta.url))).toBe("");
});
