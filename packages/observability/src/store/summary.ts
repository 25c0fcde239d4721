import type { RecordedSpan } from "../spans/recorded-span.ts";
import type { Trace } from "./trace.ts";

/** What is stored for the list of traces. Each batch, from any instance, adds its own spans to it. */
export interface Summary extends Omit<Trace, "traceId" | "status" | "durationMs"> {
  /** Whether `name` is that of a span with no parent, which wins whatever the machines' clocks say. */
  rooted: boolean;
  /** The latest batches that were added, so that one which is written again is not counted twice. */
  batches: string[];
}

const BATCHES_KEPT = 16;
const FACTS = ["entityType", "entityId", "userId", "conversationId", "executionId"] as const;

/** Leaves out what is not known, as a record with `undefined` in it takes the codec's slow path. */
function fillIn(summary: Summary, name: (typeof FACTS)[number], value: unknown): void {
  if (summary[name] === undefined && typeof value === "string") Reflect.set(summary, name, value);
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

/** Sums up spans of one trace. Those that are still open give their facts, and are not counted. */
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
  };
  noteFacts(summary, first);
  for (const span of spans) {
    noteFacts(summary, span);
    fillIn(summary, "userId", span.owner);
    const { endTime, status, attributes } = span.record;
    if (batchId === undefined || endTime === undefined) continue;
    summary.endTime = Math.max(summary.endTime, endTime);
    summary.spanCount++;
    if (status === "error") summary.errorCount++;
    // An agent's span repeats the sum of its model calls.
    if (attributes["gen_ai.operation.name"] !== "chat") continue;
    summary.inputTokens += Number(attributes["gen_ai.usage.input_tokens"]) || 0;
    summary.outputTokens += Number(attributes["gen_ai.usage.output_tokens"]) || 0;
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
  };
}

export function toTrace(traceId: string, { rooted, batches, ...summary }: Summary, running: boolean): Trace {
  const endTime = running ? Math.max(summary.endTime, Date.now()) : summary.endTime;
  const status = running ? "running" : summary.errorCount > 0 ? "error" : "ok";
  return { traceId, ...summary, status, endTime, durationMs: Math.round((endTime - summary.startTime) * 1000) / 1000 };
}
