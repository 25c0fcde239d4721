import { buildScorer, KeelsonError, type Scorer } from "@keelson/core";
import { lacking, toText } from "../values.ts";

/** Only the notation of JSON and its near kin: "1,5" and "1,500" could each mean two numbers. */
function toNumber(value: unknown): number | undefined {
  const text = toText(value).trim();
  const number = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : Number.NaN;
  return Number.isFinite(number) ? number : undefined;
}

export function numberSimilarity(first: number, second: number): number {
  if (first === second) return 1;
  // Scaled first, as the sum of two large numbers can overflow.
  const scale = Math.max(Math.abs(first), Math.abs(second));
  const [a, b] = [first / scale, second / scale];
  return 1 - Math.abs(a - b) / (Math.abs(a) + Math.abs(b));
}

export const numericDiff: Scorer = buildScorer({ id: "numericDiff", label: "Numeric similarity" })
  .score(({ payload }) => {
    if (payload.expected === undefined) return lacking("expected");
    const [output, expected] = [toNumber(payload.output), toNumber(payload.expected)];
    if (expected === undefined) {
      const shown = JSON.stringify(toText(payload.expected).slice(0, 40));
      throw new KeelsonError("SCORER_INPUT_INVALID", `"expected" must be a number such as 1234.5, not ${shown}.`);
    }
    return output === undefined
      ? { score: 0, reason: "The output is not a number." }
      : numberSimilarity(output, expected);
  })
  .build();
