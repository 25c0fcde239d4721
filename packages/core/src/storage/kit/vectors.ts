import { KeelsonError } from "../../errors/keelson-error.ts";
import { checkKey } from "../check-key.ts";
import type { VectorItem } from "../vector-adapter.ts";

/** Throws `VECTOR_INVALID` unless `vector` fits beside stored ones of length `dimensions`, if there are any. */
export function checkVector(vector: number[], dimensions?: number): void {
  if (!Array.isArray(vector) || vector.length === 0) {
    throw new KeelsonError("VECTOR_INVALID", "A vector must be an array of at least one number.");
  }
  const bad = vector.findIndex((part) => typeof part !== "number" || !Number.isFinite(Math.fround(part)));
  if (bad >= 0) {
    throw new KeelsonError("VECTOR_INVALID", `vector[${bad}] is ${vector[bad]}, which is not a finite 32-bit float.`);
  }
  if (dimensions !== undefined && vector.length !== dimensions) {
    throw new KeelsonError(
      "VECTOR_INVALID",
      `This vector has ${vector.length} dimensions and the others have ${dimensions}. Use one embedding model per store.`,
    );
  }
}

/** Checks the ids and vectors of a batch, against each other and against `dimensions`. */
export function checkVectorItems(items: VectorItem[], dimensions?: number): void {
  for (const { id, vector } of items) {
    checkKey("The vector id", id);
    checkVector(vector, dimensions ?? items[0]?.vector?.length);
  }
}

/** The vector scaled to length 1, so that a dot product is a cosine. A zero vector stays zero. */
export function unitVector(vector: number[]): number[] {
  const length = Math.sqrt(vector.reduce((sum, part) => sum + part * part, 0));
  return length === 0 ? vector : vector.map((part) => part / length);
}
