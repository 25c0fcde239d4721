export const FIELDS = ["id", "input", "expected", "label", "extra", "metadata"] as const;
export type Field = (typeof FIELDS)[number];

export interface DatasetFileOptions {
  /** Default: by the file's extension. */
  format?: "json" | "jsonl" | "csv";
  /** A code page such as `windows-1252`. UTF-8 and UTF-16 are recognised without it. */
  encoding?: string;
  /** Default: detected among comma, semicolon, tab and `|`. */
  delimiter?: string;
  /** The file's own names for an item's fields, such as `{ input: "Question" }`. */
  columns?: Partial<Record<Field, string>>;
}

/** One record of a file, and the line on which it starts. */
export interface FileRow {
  value: unknown;
  line: number;
}

export const MAX_ITEM_SIZE = 8 * 1024 * 1024;
export const TOO_LARGE = "the item is larger than 8 MB. Is a quote left open?";
