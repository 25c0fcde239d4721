import { buildScorer, KeelsonError, type Scorer } from "@keelson/core";
import { isObject, toJsonValue } from "@keelson/core/adapter";
import { lacking, mean, parseContainer } from "../values.ts";
import { editSimilarity } from "./levenshtein.ts";
import { numberSimilarity } from "./numeric-diff.ts";

const MAX_DEPTH = 200;

const own = (object: Record<string, unknown>, key: string) => (Object.hasOwn(object, key) ? object[key] : null);

function sortedJson(value: unknown): string {
  return JSON.stringify(value, (_, inner) =>
    isObject(inner) ? Object.fromEntries(Object.entries(inner).sort(([a], [b]) => (a < b ? -1 : 1))) : inner,
  );
}

function similarity(first: unknown, second: unknown, depth: number): number {
  if (depth > MAX_DEPTH)
    throw new KeelsonError("SCORER_INPUT_TOO_LARGE", `jsonDiff compares up to ${MAX_DEPTH} levels.`);
  const [a, b] = [parseContainer(first), parseContainer(second)];
  if (a === null || b === null) return Number(a === b);
  if (typeof a === "string" && typeof b === "string") return editSimilarity(a, b);
  if (typeof a === "number" && typeof b === "number") return numberSimilarity(a, b);
  if (isObject(a) && isObject(b)) {
    const keys = [...new Set([...Object.keys(a), ...Object.keys(b)])];
    return keys.length === 0 ? 1 : mean(keys.map((key) => similarity(own(a, key), own(b, key), depth + 1)));
  }
  if (Array.isArray(a) && Array.isArray(b)) {
    const longer = Math.max(a.length, b.length);
    const sum = a.slice(0, b.length).reduce((total, element, at) => total + similarity(element, b[at], depth + 1), 0);
    return longer === 0 ? 1 : sum / longer;
  }
  return editSimilarity(sortedJson(a), sortedJson(b));
}

export const jsonDiff: Scorer = buildScorer({ id: "jsonDiff", label: "JSON similarity" })
  .score(({ payload: { output, expected } }) =>
    expected === undefined ? lacking("expected") : similarity(toJsonValue(output ?? null), toJsonValue(expected), 0),
  )
  .build();
