import { expect, it } from "vitest";
import { typeErrorsIn } from "../../../scripts/type-errors.ts";

it("infers the types of items, payloads and stage results", () => {
  expect(typeErrorsIn(new URL("types.fixture.ts", import.meta.url))).toBe("");
});
