import { KeelsonError } from "../../errors/keelson-error.ts";
import { isKey } from "../check-key.ts";
import type { RecordPage, StoredRecord } from "../record-store.ts";

export type RecordPosition = Pick<StoredRecord, "rank" | "id">;

function toCursor({ rank, id }: RecordPosition): string {
  const bytes = new TextEncoder().encode(JSON.stringify([rank, id]));
  return btoa(String.fromCharCode(...bytes))
    .replaceAll("+", "-")
    .replaceAll("/", "_")
    .replaceAll("=", "");
}

/** The last record of the page that gave `cursor`. Throws `CURSOR_INVALID` if no page can have given it. */
export function readCursor(cursor: string): RecordPosition {
  let cause: unknown;
  try {
    const binary = atob(cursor.replaceAll("-", "+").replaceAll("_", "/"));
    const [rank, id] = JSON.parse(new TextDecoder().decode(Uint8Array.from(binary, (byte) => byte.charCodeAt(0))));
    if (Number.isSafeInteger(rank) && isKey(id) && toCursor({ rank, id }) === cursor) return { rank, id };
  } catch (error) {
    cause = error;
  }
  throw new KeelsonError("CURSOR_INVALID", "No page gave this cursor. Start again without one.", { cause });
}

/** Makes a page from up to `limit + 1` records. The extra one only shows that more follow. */
export function toRecordPage<Value>(found: StoredRecord<Value>[], limit: number): RecordPage<Value> {
  const records = found.slice(0, limit);
  const last = records.at(-1);
  return last && found.length > limit ? { records, cursor: toCursor(last) } : { records };
}
