import { describeError } from "../telemetry/describe-error.ts";
import { createLogger } from "./create-logger.ts";
import type { LogFeed } from "./log-feed.ts";
import type { LogFields, Logger, LogLevel } from "./logger.ts";

/** A pino logger, which takes the fields first and the message second. */
export interface PinoLogger extends Record<LogLevel, (fields: LogFields, message: string) => void> {
  levels: object;
}

function withPlainErrors(fields: LogFields): LogFields {
  const plain = (value: unknown) => (value instanceof Error ? describeError(value) : value);
  return Object.fromEntries(Object.entries(fields).map(([key, value]) => [key, plain(value)]));
}

/** Writes to the user's logger, which keeps its own level, and gives the feed everything from `info` up. */
export function createAppLogger(target: Logger | PinoLogger = createLogger(), feed?: LogFeed): Logger {
  return createLogger({
    level: "trace",
    write({ level, message, time, fields: given }) {
      const fields = withPlainErrors(given);
      if (level !== "trace" && level !== "debug") feed?.publish({ level, message, time, fields });
      if ("levels" in target) target[level](fields, message);
      else target[level](message, fields);
    },
  });
}
