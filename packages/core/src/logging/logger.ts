export type LogLevel = "trace" | "debug" | "info" | "warn" | "error" | "fatal";
export type LogFields = Record<string, unknown>;

/** Where Keelson reports what no caller is waiting to hear. */
export interface Logger extends Record<LogLevel, (message: string, fields?: LogFields) => void> {
  /** A logger that adds `fields` to each entry. */
  child(fields: LogFields): Logger;
}

export interface LogEntry {
  level: LogLevel;
  message: string;
  time: number;
  fields: LogFields;
}
