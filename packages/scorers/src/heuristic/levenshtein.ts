import { buildScorer, KeelsonError, type Scorer } from "@keelson/core";
import { distance } from "fastest-levenshtein";
import { lacking, toText } from "../values.ts";

/** The work grows with the product of the two lengths, and blocks the process meanwhile. */
const MAX_PRODUCT = 50_000 ** 2;

export function checkEditWork(first: number, second: number): void {
  if (first * second <= MAX_PRODUCT) return;
  throw new KeelsonError(
    "SCORER_INPUT_TOO_LARGE",
    `Edit distance compares up to 50,000 by 50,000 characters, and these texts have ${first} and ${second}.`,
  );
}

export function editSimilarity(first: string, second: string): number {
  if (first === second) return 1;
  checkEditWork(first.length, second.length);
  return 1 - distance(first, second) / Math.max(first.length, second.length);
}

export const levenshtein: Scorer = buildScorer({ id: "levenshtein", label: "Edit similarity" })
  .score(({ payload: { output, expected } }) =>
    expected === undefined ? lacking("expected") : editSimilarity(toText(output), toText(expected)),
  )
  .build();
