import { sha256 } from "@keelson/core/adapter";

/** A UUID that follows from its parts. It gives ids of any length a key that every store can hold. */
export async function digest(...parts: unknown[]): Promise<string> {
  const hex = await sha256(JSON.stringify(parts));
  return `${hex.slice(0, 8)}-${hex.slice(8, 12)}-8${hex.slice(12, 15)}-a${hex.slice(15, 18)}-${hex.slice(18, 30)}`;
}
