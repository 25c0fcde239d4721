import type { LogLevel, LogQuery } from "@keelson/core";

export interface StoredLog {
  id: string;
  /** ISO 8601. */
  timestamp: string;
  level: LogLevel;
  message: string;
  /** Plain JSON. An entry that was written inside a span has `traceId` and `spanId` here. */
  fields: Record<string, unknown>;
}

export interface LogPageQuery extends LogQuery {
  spanId?: string;
  /** Default: 100. */
  limit?: number;
  cursor?: string;
}

export interface LogPage {
  /** Newest first. */
  logs: StoredLog[];
  /** Set only if more follow. */
  cursor?: string;
}
