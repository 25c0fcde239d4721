import type { RecordedSpan } from "../spans/recorded-span.ts";
import type { SpanRecord } from "../spans/span-record.ts";
import type { Trace } from "./trace.ts";

/** What is stored for the list of traces. Each batch, from any instance, adds its own spans to it. */
export interface Summary extends Omit<Trace, "traceId" | "status" | "durationMs"> {
  /** Whether `name` is that of a span with no parent, which wins whatever the machines' clocks say. */
  rooted: boolean;
  /** The latest batches that were added, so that one which is written again is not counted twice. */
  batches: string[];
  /** How many writes it is made of. A record of a higher version was overwritten, and has lost some of its counts. */
  writes: number;
}

const BATCHES_KEPT = 16;
type Fact = "entityType" | "entityId" | "userId" | "conversationId" | "executionId";

/** Leaves out what is not known, as a record with `undefined` in it takes the codec's slow path. */
function fillIn(summary: Summary, name: Fact, value: unknown): void {
  if (typeof value === "string" && summary[name] === undefined) Reflect.set(summary, name, value);
}

/** The outermost span that knows a fact is believed. */
function noteFacts(summary: Summary, span: RecordedSpan): void {
  if (span.origin.enclosing) noteFacts(summary, span.origin.enclosing);
  const { attributes } = span.record;
  fillIn(summary, "entityType", span.entity?.entityType);
  fillIn(summary, "entityId", span.entity?.entityId);
  fillIn(summary, "conversationId", attributes["gen_ai.conversation.id"]);
  fillIn(summary, "executionId", attributes["keelson.execution.id"]);
}

function count(summary: Summary, { endTime, status, attributes }: SpanRecord): void {
  if (endTime === undefined) return;
  summary.endTime = Math.max(summary.endTime, endTime);
  summary.spanCount++;
  if (status === "error") summary.errorCount++;
  // An agent's span repeats the sum of its model calls.
  if (attributes["gen_ai.operation.name"] !== "chat") return;
  summary.inputTokens += Number(attributes["gen_ai.usage.input_tokens"]) || 0;
  summary.outputTokens += Number(attributes["gen_ai.usage.output_tokens"]) || 0;
}

export function recount(stale: Summary, spans: SpanRecord[]): Summary {
  const summary = { ...stale, spanCount: 0, errorCount: 0, inputTokens: 0, outputTokens: 0 };
  for (const span of spans) count(summary, span);
  return summary;
}

/** Sums up spans of one trace. With no `batchId` they only give their facts, and are not counted. */
export function summarize(spans: RecordedSpan[], batchId?: string): Summary {
  const first = spans.reduce((a, b) => (b.top.record.startTime < a.top.record.startTime ? b : a));
  const { name, startTime, parentSpanId } = first.top.record;
  const summary: Summary = {
    name,
    startTime,
    endTime: startTime,
    spanCount: 0,
    errorCount: 0,
    inputTokens: 0,
    outputTokens: 0,
    rooted: parentSpanId === undefined,
    batches: batchId === undefined ? [] : [batchId],
    writes: 1,
  };
  noteFacts(summary, first);
  for (const span of spans) {
    noteFacts(summary, span);
    fillIn(summary, "userId", span.owner);
    if (batchId !== undefined) count(summary, span.record);
  }
  return summary;
}

export function merge(stored: Summary, added: Summary): Summary {
  const addedLeads = added.rooted === stored.rooted ? added.startTime < stored.startTime : added.rooted;
  const [lead, other] = addedLeads ? [added, stored] : [stored, added];
  return {
    ...other,
    ...lead,
    startTime: Math.min(stored.startTime, added.startTime),
    endTime: Math.max(stored.endTime, added.endTime),
    spanCount: stored.spanCount + added.spanCount,
    errorCount: stored.errorCount + added.errorCount,
    inputTokens: stored.inputTokens + added.inputTokens,
    outputTokens: stored.outputTokens + added.outputTokens,
    batches: [...stored.batches, ...added.batches].slice(-BATCHES_KEPT),
    writes: stored.writes + 1,
  };
}

export function toTrace(traceId: string, { rooted, batches, writes, ...summary }: Summary, running: boolean): Trace {
  const endTime = running ? Math.max(summary.endTime, Date.now()) : summary.endTime;
  const status = running ? "running" : summary.errorCount > 0 ? "error" : "ok";
  return { traceId, ...summary, status, endTime, durationMs: Math.round((endTime - summary.startTime) * 1000) / 1000 };
}
