import type { LogEntry } from "@keelson/core";
import { type LogAttributes, logs, SeverityNumber } from "@opentelemetry/api-logs";

/** Hands an entry to whichever logs SDK is registered. It takes the trace's ids from the active span. */
export function emitLog({ level, message, time, fields }: LogEntry): void {
  const severityText = level.toUpperCase() as Uppercase<typeof level>;
  const { traceId, spanId, ...attributes } = fields;
  logs.getLogger("keelson").emit({
    timestamp: new Date(time),
    severityText,
    severityNumber: SeverityNumber[severityText],
    body: message,
    attributes: attributes as LogAttributes,
  });
}
