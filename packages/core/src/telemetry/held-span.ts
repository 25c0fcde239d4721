import type { Span } from "@opentelemetry/api";

/** Keeps a span open for attributes that are known only after its work, without adding the wait to its duration. */
export class HeldSpan {
  span?: Span;
  #endedAt?: number;

  /** For `SpanSpec.end`. */
  readonly hold = (span: Span): void => {
    this.span = span;
    this.#endedAt = performance.now();
  };

  release(): void {
    this.span?.end(this.#endedAt);
  }
}
