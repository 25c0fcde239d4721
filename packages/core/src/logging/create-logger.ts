import { isSpanContextValid, trace } from "@opentelemetry/api";
import { messageOf } from "../errors/message-of.ts";
import { describeError } from "../telemetry/describe-error.ts";
import type { LogEntry, LogFields, Logger, LogLevel } from "./logger.ts";

export interface LoggerOptions {
  /** The lowest level that is written. Default: `info`. */
  level?: LogLevel | "silent";
  /** Receives each entry. Default: a JSON line on standard error. */
  write?: (entry: LogEntry) => void;
}

const RANK = { trace: 0, debug: 1, info: 2, warn: 3, error: 4, fatal: 5, silent: 6 };

function readable(_key: string, value: unknown): unknown {
  if (value instanceof Error) return describeError(value);
  return typeof value === "bigint" ? String(value) : value;
}

function writeJsonLine({ level, message, time, fields }: LogEntry): void {
  const head = { time: new Date(time).toISOString(), level, message };
  try {
    console.error(JSON.stringify({ ...head, ...fields }, readable));
  } catch (error) {
    console.error(JSON.stringify({ ...head, fieldsOmitted: messageOf(error) }));
  }
}

/** A structured logger. Entries written inside a span carry its `traceId` and `spanId`. */
export function createLogger({ level = "info", write = writeJsonLine }: LoggerOptions = {}): Logger {
  const withFields = (bound: LogFields): Logger => {
    const at = (entryLevel: LogLevel) => (message: string, fields?: LogFields) => {
      if (RANK[entryLevel] < RANK[level]) return;
      const span = trace.getActiveSpan()?.spanContext();
      const ids = span && isSpanContextValid(span) ? { traceId: span.traceId, spanId: span.spanId } : undefined;
      write({ level: entryLevel, message, time: Date.now(), fields: { ...ids, ...bound, ...fields } });
    };
    return {
      trace: at("trace"),
      debug: at("debug"),
      info: at("info"),
      warn: at("warn"),
      error: at("error"),
      fatal: at("fatal"),
      child: (fields) => withFields({ ...bound, ...fields }),
    };
  };
  return withFields({});
}
