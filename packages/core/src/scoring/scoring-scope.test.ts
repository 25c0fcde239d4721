import { expect, it, vi } from "vitest";
import { isScoring, whileScoring } from "./scoring-scope.ts";

it("marks what a stage does at once on a runtime that has no AsyncLocalStorage", async () => {
  const lookUp = vi.spyOn(process, "getBuiltinModule").mockReturnValue(undefined);
  const marks = whileScoring(async () => [isScoring(), await Promise.resolve().then(isScoring)]);
  lookUp.mockRestore();
  expect([isScoring(), await marks]).toEqual([false, [true, false]]);
});
