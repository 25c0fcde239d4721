import type { LogEntry, LogLevel } from "./logger.ts";

export interface LogQuery {
  /** The lowest level to include. */
  level?: LogLevel;
  agentId?: string;
  workflowId?: string;
  conversationId?: string;
  executionId?: string;
  traceId?: string;
  since?: Date;
  until?: Date;
}

/** The stored log of every instance that shares the app's storage. */
export interface LogArchive {
  /** Stores an entry, and returns it as stored: masked, redacted and cut to size. It must not throw. */
  keep(entry: LogEntry): LogEntry;
  /** The newest `limit` matches after skipping `offset` of them, oldest first, and how many match in all. */
  read(query: LogQuery & { limit: number; offset?: number }): Promise<{ entries: LogEntry[]; total: number }>;
}
