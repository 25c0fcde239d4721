import { expect, it } from "vitest";
import { typeErrorsIn } from "../../../../scripts/type-errors.ts";

it("infers the user's types from their schemas", () => {
  expect(typeErrorsIn(new URL("./agent-types.fixture.ts", import.meta.url))).toBe("");
});
