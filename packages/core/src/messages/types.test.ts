import { expect, it } from "vitest";
import { typeErrorsIn } from "../../../../scripts/type-errors.ts";

it("infers variable names and message types", () => {
  expect(typeErrorsIn(new URL("types.fixture.ts", import.meta.url))).toBe("");
});
