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

/** Takes up what is due in each store: lapsed leases and webhooks. What belongs to agents served elsewhere is left. */
export class Sweeper {
  /** After an outage, workers that are alive get until this time to renew the leases that lapsed during it. */
  readonly #sparedUntil = new WeakMap<RecordStore, number>();

  async sweep(all: Desk[]): Promise<void> {
    const stores = Map.groupBy(all, ({ storage }) => storage.records);
    await Promise.all([...stores].map(([records, desks]) => this.#sweepStore(records, desks)));
  }

  async #sweepStore(records: RecordStore, desks: Desk[]): Promise<void> {
    const [{ logger, options, background }] = desks as [Desk];
    const deskFor = ({ value }: StoredRecord<LeaseValue>) =>
      background.draining.aborted ? undefined : desks.find(({ served }) => served.id === value.agentId);
    const spared = Date.now() < (this.#sparedUntil.get(records) ?? 0);
    try {
      for await (const lapsed of spared ? [] : due(records, LEASES)) {
        const desk = deskFor(lapsed);
        if (desk && !background.workers.has(lapsed.id)) await background.run(() => recoverTask(desk, lapsed));
      }
      for await (const webhook of due(records, WEBHOOKS)) {
        const desk = deskFor(webhook);
        if (desk) startDelivery(desk, webhook.id);
      }
    } catch (error) {
      if (!spared) logger.warn("Could not look for abandoned A2A tasks.", { server: options.name, error });
      this.#sparedUntil.set(records, Date.now() + options.leaseMs);
    }
  }
}
