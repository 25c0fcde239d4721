import { KeelsonError } from "@keelson/core";
import { captureVariable, checkInteger, timerDelay } from "@keelson/core/adapter";

export interface CaptureOptions {
  /** About how many characters of content one attribute or log entry keeps. Default: 16,384. */
  maxLength?: number;
  /**
   * Rewrites each string in captured content, error messages and stored logs, where `attribute` is `log`. If it throws, that
   * content is left out.
   */
  redact?(text: string, attribute: string): string;
  /** Whether exported spans carry the content too. Default: only if the standard variable opts in. */
  export?: boolean;
}

export interface OtlpOptions {
  /** The collector's base address for OTLP over HTTP, to which `/v1/traces` and its like are added. */
  url: string;
  headers?: Record<string, string>;
}

export interface ObservabilityOptions {
  /** `false` keeps no prompts, answers, tool arguments or step data. Default: they are stored, and not exported. */
  capture?: boolean | CaptureOptions;
  /** How long spans and logs are kept. Default: seven days. */
  retentionMs?: number;
  /** The share of traces that is stored, from 0 to 1. The exporter has a sampler of its own. Default: 1. */
  sampleRate?: number;
  /** The longest that a span or log entry waits for its batch. Default: 1,000. */
  flushIntervalMs?: number;
  /** How many spans, and how many log entries, may wait for storage. Further ones are dropped. Default: 10,000. */
  maxQueueSize?: number;
  /** Default: as the `OTEL_*` variables say, and no export if none is set. `false` starts no exporter at all. */
  otlp?: OtlpOptions | false;
  /** For exported data. Default: `OTEL_SERVICE_NAME`. */
  serviceName?: string;
  /** How long a shutdown waits for the collector. Default: 5,000. */
  shutdownTimeoutMs?: number;
}

export type Settings = ReturnType<typeof toSettings>;

function invalid(message: string): KeelsonError {
  return new KeelsonError("OPTION_INVALID", message);
}

export function toSettings(options: ObservabilityOptions) {
  const {
    capture = captureVariable() ?? true,
    retentionMs = 7 * 86_400_000,
    sampleRate = 1,
    flushIntervalMs = 1000,
    maxQueueSize = 10_000,
    shutdownTimeoutMs = 5000,
    otlp,
    serviceName,
  } = options;
  if (typeof capture !== "boolean" && typeof capture !== "object")
    throw invalid("capture must be true, false or an object.");
  const { maxLength = 16_384, redact, export: exported }: CaptureOptions = Object(capture);
  checkInteger("capture.maxLength", maxLength, 1);
  checkInteger("retentionMs", retentionMs, 1);
  checkInteger("flushIntervalMs", flushIntervalMs, 1);
  checkInteger("maxQueueSize", maxQueueSize, 1);
  checkInteger("shutdownTimeoutMs", shutdownTimeoutMs, 1);
  if (redact !== undefined && typeof redact !== "function") throw invalid("capture.redact must be a function.");
  if (!(sampleRate >= 0 && sampleRate <= 1)) throw invalid(`sampleRate must be from 0 to 1, not ${sampleRate}.`);
  if (otlp && !/^https?:$/.test(URL.parse(otlp.url)?.protocol ?? ""))
    throw invalid("otlp.url must be the collector's address, starting with http:// or https://.");
  return {
    captures: Boolean(capture),
    exportsContent: exported ?? captureVariable() ?? false,
    maxLength,
    redact,
    retentionMs,
    sampleRate,
    flushIntervalMs: timerDelay(flushIntervalMs),
    shutdownTimeoutMs: timerDelay(shutdownTimeoutMs),
    maxQueueSize,
    otlp,
    serviceName,
  };
}
