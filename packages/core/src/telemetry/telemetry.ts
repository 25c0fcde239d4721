import type { Context, Span, SpanOptions } from "@opentelemetry/api";

/** How prompts, answers and other content reach a span. */
export interface ContentCapture {
  /** About how many characters one attribute may hold. */
  maxLength: number;
  /** Rewrites each string in the content. If it throws, the attribute is left out. */
  redact?(text: string, attribute: string): string;
  keep(span: Span, attribute: string, text: string): void;
}

/** Where one app's spans go. Without one, they go to OpenTelemetry's global provider. */
export interface Telemetry {
  /** `enclosing` is the nearest of Keelson's spans around the new one, which the application's spans may hide. */
  startSpan(name: string, options: SpanOptions, parent: Context, enclosing?: Span): Span;
  /** Left out, no content is captured. */
  readonly capture?: ContentCapture;
  /** Resolves once the spans and logs that have ended are stored. */
  flush(): Promise<void>;
}
