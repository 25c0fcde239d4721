/** Text that came from a dataset, a model or a project. Each format escapes it in its own way. */
export interface Quoted {
  quoted: unknown;
}

/** A bare string is one that the CLI wrote itself. */
export type Cell = string | Quoted;

export type Block = { heading: Cell[] } | { line: Cell[] } | { columns: string[]; rows: Cell[][]; more?: number };

export const quote = (quoted: unknown): Quoted => ({ quoted });

export const figure = (value: number | null | undefined) => (value == null ? "-" : value.toFixed(3));
export const signed = (value: number | null) => (value !== null && value > 0 ? `+${figure(value)}` : figure(value));
export const range = (interval: { low: number; high: number } | null, show: (value: number) => string = figure) =>
  interval ? `${show(interval.low)} to ${show(interval.high)}` : "-";

/** How many items a table lists. JSON and JUnit have them all. */
export const LISTED = 20;
