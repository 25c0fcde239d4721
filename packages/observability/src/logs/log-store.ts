import type { LogArchive, LogEntry, RecordFilter, RecordStore, RecordWrite } from "@keelson/core";
import { enclosingSpan, isKey } from "@keelson/core/adapter";
import { randomId } from "../spans/random-id.ts";
import { RecordedSpan } from "../spans/recorded-span.ts";
import { toLabels } from "../store/to-labels.ts";
import type { LogPage, LogPageQuery } from "./stored-log.ts";

export const LOGS = "observability.logs";

const ID_FIELDS = ["spanId", "traceId", "executionId", "conversationId", "workflowId", "agentId"] as const;
/** An entry has a label for each of these that it reaches. Nothing below `info` is stored. */
const RAISED_LEVELS = ["warn", "error", "fatal"];
const SKIP_STRIDE = 1000;

export interface QueuedLog {
  id: string;
  entry: LogEntry;
  /** It may learn its user only later. */
  span?: RecordedSpan;
  weight: number;
}

function idLabels(from: object, accepts?: (value: string) => boolean) {
  return toLabels(Object.fromEntries(ID_FIELDS.map((name) => [name, Reflect.get(from, name)])), accepts);
}

function toFilter(query: LogPageQuery): RecordFilter {
  const labels = idLabels(query);
  if (query.level && RAISED_LEVELS.includes(query.level)) labels[query.level] = "";
  return { labels, minRank: query.since?.getTime(), maxRank: query.until?.getTime() };
}

export class LogStore {
  readonly #records: RecordStore;
  readonly #retentionMs: number;
  readonly #writer = randomId(16);
  #count = 0;

  constructor(records: RecordStore, retentionMs: number) {
    this.#records = records;
    this.#retentionMs = retentionMs;
  }

  /** Must be called where the entry was logged. Ids keep the order of entries within one millisecond. */
  prepare(entry: LogEntry): QueuedLog {
    const span = enclosingSpan();
    return {
      id: `${this.#writer}.${(this.#count++).toString(36).padStart(9, "0")}`,
      entry,
      span: span instanceof RecordedSpan ? span : undefined,
      weight: entry.message.length + JSON.stringify(entry.fields).length,
    };
  }

  write(batch: QueuedLog[]): Promise<void> {
    const toRecord = ({ id, entry, span }: QueuedLog): RecordWrite => {
      const labels = idLabels(entry.fields, isKey);
      for (const level of RAISED_LEVELS.slice(0, RAISED_LEVELS.indexOf(entry.level) + 1)) labels[level] = "";
      const owner = [span?.owner, entry.fields.userId].find(isKey);
      return { id, value: entry, owner, labels, rank: entry.time, expiresAt: entry.time + this.#retentionMs };
    };
    return this.#records.putMany(LOGS, batch.map(toRecord));
  }

  async list(query: LogPageQuery): Promise<LogPage> {
    const { records, cursor } = await this.#page(query, query.limit ?? 100, query.cursor);
    const logs = records.map(({ id, value: { time, ...entry } }) => ({
      id,
      timestamp: new Date(time).toISOString(),
      ...entry,
    }));
    return { logs, cursor };
  }

  async read({ limit, offset = 0, ...query }: Parameters<LogArchive["read"]>[0]) {
    const total = await this.#records.count(LOGS, toFilter(query));
    if (offset >= total) return { entries: [], total };
    let cursor: string | undefined;
    for (let left = offset; left > 0; left -= SKIP_STRIDE) {
      ({ cursor } = await this.#page(query, Math.min(left, SKIP_STRIDE), cursor));
      if (cursor === undefined) return { entries: [], total };
    }
    const { records } = await this.#page(query, limit, cursor);
    return { entries: records.map(({ value }) => value).reverse(), total };
  }

  #page(query: LogPageQuery, limit: number, cursor?: string) {
    return this.#records.list<LogEntry>(LOGS, { ...toFilter(query), order: "desc", limit, cursor });
  }
}
