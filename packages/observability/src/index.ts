export type { LogPage, LogPageQuery, StoredLog } from "./logs/stored-log.ts";
export { createObservability, type Observability, type ObservabilityStatus } from "./observability.ts";
export type { CaptureOptions, ObservabilityOptions, OtlpOptions } from "./options.ts";
export type { SpanEvent, SpanRecord } from "./spans/span-record.ts";
export type { Trace, TraceDetail, TracePage, TraceQuery } from "./store/trace.ts";
