import type { RecordStore, StoredRecord } from "@keelson/core";
import { startDelivery } from "../push/deliver.ts";
import { WEBHOOKS } from "../push/webhooks.ts";
import type { Desk } from "../tasks/desk.ts";
import { LEASES, type LeaseValue } from "../tasks/lease.ts";
import { recoverTask } from "../tasks/recover-task.ts";

async function* due(records: RecordStore, collection: string): AsyncGenerator<StoredRecord<LeaseValue>> {
  const query = { maxRank: Date.now(), limit: 100 };
  let cursor: string | undefined;
  do {
    const page = await records.list<LeaseValue>(collection, { ...query, cursor });
    yield* page.records;
    cursor = page.cursor;
  } while (cursor);
}

/** Takes up what is due in one store: lapsed leases and webhooks. What belongs to agents served elsewhere is left. */
export async function sweep(records: RecordStore, desks: Desk[]): Promise<void> {
  const deskFor = ({ value }: StoredRecord<LeaseValue>) =>
    desks.find(({ served, background }) => served.id === value.agentId && !background.draining.aborted);
  for await (const lapsed of due(records, LEASES)) {
    const desk = deskFor(lapsed);
    await desk?.background.run(() => recoverTask(desk, lapsed));
  }
  for await (const webhook of due(records, WEBHOOKS)) {
    const desk = deskFor(webhook);
    if (desk) startDelivery(desk, webhook.id);
  }
}
