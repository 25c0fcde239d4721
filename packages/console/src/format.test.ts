import { expect, it } from "vitest";
import { formatDuration } from "../app/text/format.ts";

it.each([
  [0.44, "0.4 ms"],
  [999.6, "1.00 s"],
  [12_340, "12.3 s"],
  [59_990, "1 min 0 s"],
  [3_599_900, "1 h 0 min"],
  [90_000_000, "1 d 1 h"],
])("writes %d ms as %s", (ms, text) => {
  expect(formatDuration(ms)).toBe(text);
});
