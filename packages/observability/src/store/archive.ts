import type { Host, LogEntry, RecordStore } from "@keelson/core";
import { toSafeLog } from "@keelson/core/adapter";
import { emitLog } from "../export/emit-log.ts";
import { LogStore, type QueuedLog } from "../logs/log-store.ts";
import type { Settings } from "../options.ts";
import type { RecordedSpan } from "../spans/recorded-span.ts";
import { TraceWriter } from "./trace-writer.ts";
import { WriteQueue } from "./write-queue.ts";

const LINKS = ["traceId", "spanId", "agentId", "workflowId", "conversationId", "executionId", "userId"];

/** An app's stored spans and logs, and the queues in front of them. */
export class Archive {
  readonly records: RecordStore;
  readonly traces: TraceWriter;
  readonly logs: LogStore;
  readonly spanQueue: WriteQueue<RecordedSpan>;
  readonly logQueue: WriteQueue<QueuedLog>;
  readonly #settings: Settings;

  constructor({ memory, logger, logs }: Host, settings: Settings) {
    const queue = <Item extends { weight: number }>(what: string, write: (batch: Item[]) => Promise<void>) =>
      new WriteQueue({ ...settings, write, warn: (trouble, error) => logger.warn(`${what} ${trouble}.`, { error }) });
    this.#settings = settings;
    this.records = memory.storage.records;
    this.traces = new TraceWriter(this.records, settings.retentionMs);
    this.logs = new LogStore(this.records, settings.retentionMs);
    this.spanQueue = queue("Spans", (batch: RecordedSpan[]) => this.traces.write(batch));
    this.logQueue = queue("Log entries", (batch: QueuedLog[]) => this.logs.write(batch));
    logs.archive = {
      keep: (entry) => this.#keepLog(entry),
      read: (query) => this.logQueue.flush().then(() => this.logs.read(query)),
    };
  }

  async flush(): Promise<void> {
    await Promise.all([this.spanQueue.flush(), this.logQueue.flush()]);
  }

  async close(): Promise<void> {
    await this.spanQueue.close();
    await this.logQueue.close();
  }

  #keepLog(given: LogEntry): LogEntry {
    const entry = { ...given, ...toSafeLog(given, this.#settings) };
    // A redactor or a cut must not part an entry from its trace, or from the user who may have it deleted.
    for (const name of LINKS) if (typeof given.fields[name] === "string") entry.fields[name] = given.fields[name];
    this.logQueue.push(this.logs.prepare(entry));
    emitLog(entry);
    return entry;
  }
}
