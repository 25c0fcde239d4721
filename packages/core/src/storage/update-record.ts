import { sleep } from "../async/sleep.ts";
import { KeelsonError } from "../errors/keelson-error.ts";
import type { RecordStore, RecordWrite, StoredRecord } from "./record-store.ts";

const MAX_ATTEMPTS = 200;

/**
 * Reads, changes and writes one record atomically across processes. `change` runs again whenever another writer got
 * there first, so it must have no side effects; it returns `undefined` to write nothing. Resolves to the value that stands.
 */
export async function updateRecord<Value>(
  records: RecordStore,
  collection: string,
  id: string,
  change: (
    current?: StoredRecord<Value>,
  ) => Omit<RecordWrite<Value>, "id"> | undefined | Promise<Omit<RecordWrite<Value>, "id"> | undefined>,
): Promise<Value | undefined> {
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const current = await records.get<Value>(collection, id);
    const next = await change(current);
    if (!next) return current?.value;
    if (await records.put(collection, { ...next, id }, { ifVersion: current?.version ?? 0 })) return next.value;
    await sleep(Math.random() * Math.min(2 ** attempt, 100));
  }
  throw new KeelsonError("RECORD_CONTENDED", `Other writers kept changing "${id}" in ${collection}. Try again.`);
}
