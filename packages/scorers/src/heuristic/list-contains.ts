import { buildScorer, KeelsonError, type Scorer, type ScorerPayload } from "@keelson/core";
import { munkres } from "munkres";
import { lacking, parseContainer, toText } from "../values.ts";
import { checkEditWork, editSimilarity } from "./levenshtein.ts";

/** Pairing takes cubic time. */
const MAX_ENTRIES = 1000;

function toList(value: unknown): string[] | undefined {
  const list = parseContainer(value);
  if (!Array.isArray(list)) return undefined;
  if (list.length <= MAX_ENTRIES) return list.map(toText);
  throw new KeelsonError(
    "SCORER_INPUT_TOO_LARGE",
    `listContains pairs up to ${MAX_ENTRIES} entries, not ${list.length}.`,
  );
}

/** The largest sum of similarities over the ways to pair entries one to one. */
function bestPairing(output: string[], expected: string[]): number {
  checkEditWork(output.join("").length, expected.join("").length);
  const similarities = output.map((entry) => expected.map((other) => editSimilarity(entry, other)));
  const pairs = munkres(similarities.map((row) => row.map((similarity) => 1 - similarity)));
  return pairs.reduce((sum, [row, column]) => sum + (similarities[row]?.[column] ?? 0), 0);
}

type Params = { allowExtraEntities?: boolean };

export const listContains: Scorer<ScorerPayload, Params> = buildScorer<ScorerPayload, Params>({
  id: "listContains",
  label: "List overlap",
})
  .score(({ payload, params }) => {
    if (payload.expected === undefined) return lacking("expected");
    const [output, expected] = [toList(payload.output), toList(payload.expected)];
    if (!expected)
      throw new KeelsonError("SCORER_INPUT_INVALID", '"expected" must be an array, or JSON such as ["a", "b"].');
    if (!output) return { score: 0, reason: "The output is not a list." };
    if (output.length === 0 || expected.length === 0) return Number(output.length === expected.length);
    const size = params.allowExtraEntities ? expected.length : Math.max(output.length, expected.length);
    return bestPairing(output, expected) / size;
  })
  .build();
