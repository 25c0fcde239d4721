import { createHash } from "node:crypto";
import { inspect } from "node:util";
import { encode, toError, toJsonValue } from "@keelson/core/adapter";
import type { ExperimentDatasetItem } from "../datasets/dataset-item.ts";
import type { ExperimentItemResult } from "../experiment/results.ts";

function asJson(value: unknown): unknown {
  try {
    return value === undefined ? undefined : toJsonValue(value);
  } catch {
    return inspect(value);
  }
}

/** The value, or the nearest thing that can be stored, so that an odd output does not end a run. */
export function storable<T>(value: T): T {
  try {
    encode(value);
    return value;
  } catch {
    return asJson(value) as T;
  }
}

const fieldsOf = <T extends object>(object: T) =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, storable(value)])) as T;

/** A provider's error carries the whole request, so only an error's name, message and code are kept. */
const briefly = (holder: { error?: unknown }) =>
  "error" in holder ? { error: toJsonValue(toError(holder.error)) } : {};

export function toStoredResult(result: ExperimentItemResult): ExperimentItemResult {
  return {
    ...result,
    ...briefly(result),
    item: fieldsOf(result.item),
    runner: fieldsOf({ ...result.runner, ...briefly(result.runner) }),
    scores: Object.fromEntries(Object.entries(result.scores).map(([id, score]) => [id, fieldsOf(score)])),
  };
}

/** Tells whether two runs saw the same item. It survives storage and a JSON report. */
export function fingerprintOf({ id, input, expected }: ExperimentDatasetItem): string {
  return createHash("sha256")
    .update(JSON.stringify([id, asJson(input), asJson(expected)]))
    .digest("base64");
}
