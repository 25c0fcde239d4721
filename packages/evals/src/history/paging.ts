import { type EventStore, KeelsonError } from "@keelson/core";
import { checkInteger } from "@keelson/core/adapter";

export interface PageQuery {
  /** Default: 50. At most 1000. */
  limit?: number;
  /** The `cursor` of the previous page. */
  cursor?: string;
}

export interface ItemPage<Item> {
  items: Item[];
  /** Set only if more follows. */
  cursor?: string;
}

const BATCH = 200;

export function limitOf({ limit = 50 }: PageQuery): number {
  checkInteger("limit", limit, 1);
  if (limit > 1000) throw new KeelsonError("OPTION_INVALID", `limit must be at most 1000, not ${limit}.`);
  return limit;
}

export async function* readLog<Data>(
  events: EventStore,
  log: string,
  from = 0,
): AsyncGenerator<{ seq: number; data: Data }> {
  for (let after = from; ; after += BATCH) {
    const batch = await events.read<Data>(log, { after, limit: BATCH });
    yield* batch;
    if (batch.length < BATCH) return;
  }
}

export async function pageOfLog<Data>(
  events: EventStore,
  log: string,
  query: PageQuery,
  matches: (data: Data) => boolean = () => true,
): Promise<ItemPage<Data>> {
  const limit = limitOf(query);
  const { cursor = "0" } = query;
  if (!/^\d{1,15}$/.test(cursor))
    throw new KeelsonError("CURSOR_INVALID", "Pass the cursor of the previous page, or none.");
  const items: Data[] = [];
  for await (const { seq, data } of readLog<Data>(events, log, Number(cursor))) {
    if (!matches(data)) continue;
    if (items.length === limit) return { items, cursor: String(seq - 1) };
    items.push(data);
  }
  return { items };
}
