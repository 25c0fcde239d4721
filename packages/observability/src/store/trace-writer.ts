import type { RecordStore, RecordWrite } from "@keelson/core";
import { isKey, updateRecord } from "@keelson/core/adapter";
import { familyOf } from "../spans/random-id.ts";
import type { RecordedSpan } from "../spans/recorded-span.ts";
import { packPrompts } from "./pack-prompts.ts";
import { merge, type Summary, summarize } from "./summary.ts";
import { toLabels } from "./to-labels.ts";

/** One record for each trace. */
export const TRACES = "observability.traces";
/** One record for the spans that a batch has of one trace and one user, labelled with the trace, a family of ids, and each other id. */
export const SPANS = "observability.spans";

const PARALLEL_WRITES = 4;
/** The spans whose work can go on in another process. */
const HANDS_OVER = /^(workflow|a2a\.)/;

const byTrace = (spans: RecordedSpan[]) => Map.groupBy(spans, (span) => span.record.traceId);
const asOwner = (userId: string | undefined) => (isKey(userId) ? userId : undefined);

export class TraceWriter {
  readonly #records: RecordStore;
  readonly #retentionMs: number;

  constructor(records: RecordStore, retentionMs: number) {
    this.#records = records;
    this.#retentionMs = retentionMs;
  }

  /** Stores spans that have ended. Writing the same batch again changes nothing. */
  async write(batch: RecordedSpan[]): Promise<void> {
    const traces = byTrace(batch);
    const expiresAt = Date.now() + this.#retentionMs;
    const chunks: RecordWrite[] = [];
    for (const [traceId, spans] of traces) {
      for (const [owner, owned] of Map.groupBy(spans, (span) => asOwner(span.owner))) {
        const value = packPrompts(owned.map((span) => span.record));
        const family = familyOf(value[0]?.spanId ?? "");
        const labels: Record<string, string> = { traceId, family };
        for (const { spanId } of value) if (!spanId.startsWith(family)) labels[spanId] = "";
        const rank = Math.floor(Math.min(...value.map((span) => span.startTime)));
        chunks.push({ id: `${traceId}.${value[0]?.spanId}`, value, owner, labels, rank, expiresAt });
      }
    }
    await this.#records.putMany(SPANS, chunks);
    const sumUp = (spans: RecordedSpan[]) => summarize(spans, spans[0]?.record.spanId);
    const { whole = [], partial = [] } = Object.groupBy(traces, ([, spans]) =>
      this.#isWhole(spans) ? "whole" : "partial",
    );
    const summaries = whole.map(([traceId, spans]) => this.#toRecord(traceId, sumUp(spans)));
    await this.#records.putMany(TRACES, summaries);
    for (const [, spans] of whole) for (const { top } of spans) top.listed = true;
    await this.#addAll(new Map(partial), sumUp);
  }

  /** Lists the traces of open spans, which need not have a finished one yet. */
  list(open: RecordedSpan[]): Promise<void> {
    return this.#addAll(byTrace(open.filter((span) => !span.top.listed)), summarize);
  }

  /**
   * Whether the trace began and ended here with no sign of another writer, so that its summary needs no
   * compare-and-set. Where that is wrong after all, `Summary.writes` shows it to the reader.
   */
  #isWhole(spans: RecordedSpan[]): boolean {
    return (
      spans.some((span) => span === span.top && span.hasChildren) &&
      spans.every(({ top, record }) => !top.listed && !top.record.parentSpanId && !HANDS_OVER.test(record.name))
    );
  }

  async #addAll(traces: Map<string, RecordedSpan[]>, sumUp: (spans: RecordedSpan[]) => Summary): Promise<void> {
    const pending = traces.entries();
    const work = async () => {
      for (const [traceId, spans] of pending) {
        await this.#add(traceId, sumUp(spans));
        for (const { top } of spans) top.listed = true;
      }
    };
    // Every write has settled before a failure is told, so that none overlaps the next try.
    const outcomes = await Promise.allSettled(Array.from({ length: PARALLEL_WRITES }, work));
    for (const outcome of outcomes) if (outcome.status === "rejected") throw outcome.reason;
  }

  /** Another instance may be writing the same trace, hence the compare-and-set. */
  async #add(traceId: string, added: Summary): Promise<void> {
    if (await this.#records.put(TRACES, this.#toRecord(traceId, added), { ifVersion: 0 })) return;
    await updateRecord<Summary>(this.#records, TRACES, traceId, (current) => {
      if (added.batches.some((id) => current?.value.batches.includes(id))) return undefined;
      return this.#toRecord(traceId, current ? merge(current.value, added) : added);
    });
  }

  #toRecord(id: string, value: Summary): RecordWrite<Summary> {
    const { entityType, entityId, conversationId, executionId } = value;
    const status = value.errorCount > 0 ? "error" : "ok";
    return {
      id,
      value,
      owner: asOwner(value.userId),
      labels: toLabels({ entityType, entityId, conversationId, executionId, status }, isKey),
      rank: Math.floor(value.startTime),
      expiresAt: Date.now() + this.#retentionMs,
    };
  }
}
