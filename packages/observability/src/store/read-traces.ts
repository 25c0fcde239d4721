import type { RecordStore, StoredRecord } from "@keelson/core";
import { familyOf } from "../spans/random-id.ts";
import type { SpanRecord } from "../spans/span-record.ts";
import { type PackedSpan, unpackPrompts } from "./pack-prompts.ts";
import { recount, type Summary, toTrace } from "./summary.ts";
import { toLabels } from "./to-labels.ts";
import type { TraceDetail, TracePage, TraceQuery } from "./trace.ts";
import { SPANS, TRACES } from "./trace-writer.ts";

const MAX_SPANS = 5000;
const CHUNKS_PER_READ = 20;

const isIntact = ({ value, version }: StoredRecord<Summary>) => value.writes === version;

/** Reads summaries, and spans only to mend one. `running` has the ids of the traces that have an open span. */
export async function listTraces(records: RecordStore, query: TraceQuery, running: Set<string>): Promise<TracePage> {
  const { entityType, entityId, conversationId, executionId, status, limit = 50 } = query;
  const page = await records.list<Summary>(TRACES, {
    owner: query.userId,
    // The first label leads the search, so the rarest come first.
    labels: toLabels({ executionId, conversationId, entityId, status, entityType }),
    minRank: query.since?.getTime(),
    maxRank: query.until?.getTime(),
    order: "desc",
    limit,
    cursor: query.cursor,
  });
  const traces = page.records.map(async (record) => {
    const summary = isIntact(record) ? record.value : recount(record.value, await readSpans(records, record.id));
    return toTrace(record.id, summary, running.has(record.id));
  });
  return { traces: await Promise.all(traces), cursor: page.cursor };
}

export async function readTrace(
  records: RecordStore,
  traceId: string,
  open: SpanRecord[],
): Promise<TraceDetail | undefined> {
  const record = await records.get<Summary>(TRACES, traceId);
  if (!record) return undefined;
  const spans = await readSpans(records, traceId, open);
  const running = spans.some((span) => span.endTime === undefined);
  const trace = toTrace(traceId, isIntact(record) ? record.value : recount(record.value, spans), running);
  return { trace, spans: spans.slice(0, MAX_SPANS), truncated: spans.length > MAX_SPANS };
}

/** By their start. It stops reading once it has more than `MAX_SPANS`. */
async function readSpans(records: RecordStore, traceId: string, open: SpanRecord[] = []): Promise<SpanRecord[]> {
  // A span that ends during the read is in both places, and the stored one is the newer.
  const found = new Map(open.map((span) => [span.spanId, span]));
  let cursor: string | undefined;
  do {
    const page = await records.list<PackedSpan[]>(SPANS, { labels: { traceId }, limit: CHUNKS_PER_READ, cursor });
    for (const { value } of page.records) for (const span of unpackPrompts(value)) found.set(span.spanId, span);
    cursor = page.cursor;
  } while (cursor !== undefined && found.size <= MAX_SPANS);
  return [...found.values()].sort((a, b) => a.startTime - b.startTime);
}

export async function readSpan(records: RecordStore, spanId: string): Promise<SpanRecord | undefined> {
  for (const labels of [{ [spanId]: "" }, { family: familyOf(spanId) }]) {
    let cursor: string | undefined;
    do {
      const page = await records.list<PackedSpan[]>(SPANS, { labels, limit: CHUNKS_PER_READ, cursor });
      const span = page.records.flatMap(({ value }) => unpackPrompts(value)).find((one) => one.spanId === spanId);
      if (span) return span;
      cursor = page.cursor;
    } while (cursor !== undefined);
  }
  return undefined;
}
