import type { Entity, SpanRecord } from "../spans/span-record.ts";

/** One row of the list of traces. Its entity is the outermost agent or workflow. Times are milliseconds since 1970. */
export interface Trace extends Partial<Entity> {
  traceId: string;
  name: string;
  /** `error` once any span has failed, and `running` while one is open on this instance. */
  status: "ok" | "error" | "running";
  startTime: number;
  endTime: number;
  durationMs: number;
  /** Of the spans that have ended. */
  spanCount: number;
  errorCount: number;
  /** Summed over the model calls. */
  inputTokens: number;
  outputTokens: number;
  userId?: string;
  conversationId?: string;
  executionId?: string;
}

export interface TraceQuery extends Partial<Entity>, Pick<Trace, "userId" | "conversationId" | "executionId"> {
  status?: "ok" | "error";
  /** Inclusive bounds on the start. */
  since?: Date;
  until?: Date;
  /** Default: 50. */
  limit?: number;
  cursor?: string;
}

export interface TracePage {
  /** Newest first. */
  traces: Trace[];
  /** Set only if more follow. */
  cursor?: string;
}

export interface TraceDetail {
  trace: Trace;
  /** By their start, with those that are open on this instance. */
  spans: SpanRecord[];
  /** Set if the trace has more spans than are given. */
  truncated: boolean;
}
