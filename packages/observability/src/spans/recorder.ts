import {
  type Context,
  isSpanContextValid,
  type ProxyTracerProvider,
  type Span,
  type SpanContext,
  type SpanOptions,
  TraceFlags,
  trace,
} from "@opentelemetry/api";
import { clockOrigin, toMillis } from "./clock.ts";
import { descendantId, newTraceId, randomId } from "./random-id.ts";
import { RecordedSpan } from "./recorded-span.ts";
import type { SpanEvent, SpanRecord } from "./span-record.ts";

const KINDS = ["internal", "server", "client", "producer", "consumer"] as const;
const READS = new Set<unknown>(["GET", "HEAD", "OPTIONS"]);

/** A request that only reads, as the console does all the time, is of no interest unless it fails or starts work. */
function isPlainRead({ record, hasChildren }: RecordedSpan): boolean {
  return !hasChildren && record.status !== "error" && READS.has(record.attributes["http.request.method"]);
}

function startTwin(name: string, options: SpanOptions, parent: Context, above?: SpanContext): Span | undefined {
  const provider = trace.getTracerProvider() as ProxyTracerProvider;
  const twin = provider.getDelegateTracer("keelson")?.startSpan(name, options, parent);
  // A provider that does nothing hands back the parent's ids, or none.
  return twin && twin.spanContext() !== above && isSpanContextValid(twin.spanContext()) ? twin : undefined;
}

/** Starts one app's spans, knows those that are open, and hands over those that end. */
export class Recorder {
  readonly open = new Set<RecordedSpan>();
  readonly #listeners = new Set<(event: SpanEvent) => void>();
  readonly #sampleRate: number;
  readonly #keep: (span: RecordedSpan) => void;
  #closed = false;

  constructor(sampleRate: number, keep: (span: RecordedSpan) => void) {
    this.#sampleRate = sampleRate;
    this.#keep = keep;
  }

  /** Where an SDK is registered, the span is started there as well, and takes its ids from it. */
  startSpan(name: string, options: SpanOptions, parent: Context, around?: Span): Span {
    if (this.#closed) return trace.getTracer("keelson").startSpan(name, options, parent);
    const given = trace.getSpanContext(parent);
    const above = given && (given === around?.spanContext() || isSpanContextValid(given)) ? given : undefined;
    const twin = startTwin(name, options, parent, above);
    const traceId = twin?.spanContext().traceId ?? above?.traceId ?? newTraceId();
    const enclosing = around instanceof RecordedSpan && around.record.traceId === traceId ? around : undefined;
    const top = enclosing?.top;
    const context = twin?.spanContext() ?? {
      traceId,
      spanId: top ? descendantId(top.record.spanId, ++top.descendants) : randomId(16),
      traceFlags: above?.traceFlags ?? TraceFlags.SAMPLED,
      traceState: above?.traceState,
    };
    const { spanId } = context;
    const origin = enclosing?.origin.clockOrigin ?? clockOrigin();
    const kind = KINDS[options.kind ?? 0];
    const startTime = toMillis(options.startTime, origin);
    const record: SpanRecord = { traceId, spanId, name, kind, startTime, status: "running", attributes: {} };
    // The application's own spans are not stored, so the stored tree goes around them.
    if (above) record.parentSpanId = enclosing && !above.isRemote ? enclosing.record.spanId : above.spanId;
    const sampled = this.#isSampled(traceId);
    const onEnd = sampled ? this.#onEnd : () => {};
    const span = new RecordedSpan(record, { context, clockOrigin: origin, twin, enclosing, onEnd }, options.attributes);
    if (sampled) this.#onStart(span);
    return span;
  }

  /** The open spans that will be stored. */
  running(): RecordedSpan[] {
    return [...this.open].filter((span) => !isPlainRead(span));
  }

  subscribe(listener: (event: SpanEvent) => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /** Ends what is still open, so that its finished children are not stored without it. */
  close(): void {
    this.#closed = true;
    for (const span of this.open) span.setAttribute("keelson.interrupted", true).end();
  }

  /** Every instance decides alike, so a trace is stored whole or not at all. */
  #isSampled(traceId: string): boolean {
    return this.#sampleRate === 1 || Number.parseInt(traceId.slice(-8), 16) < this.#sampleRate * 2 ** 32;
  }

  #onStart(span: RecordedSpan): void {
    const { enclosing } = span.origin;
    if (enclosing && !enclosing.hasChildren) {
      const unannounced = isPlainRead(enclosing);
      enclosing.hasChildren = true;
      if (unannounced) this.#announce("span:start", enclosing);
    }
    this.open.add(span);
    if (!isPlainRead(span)) this.#announce("span:start", span);
  }

  readonly #onEnd = (span: RecordedSpan): void => {
    this.open.delete(span);
    if (isPlainRead(span)) return;
    this.#keep(span);
    this.#announce("span:end", span);
  };

  #announce(type: SpanEvent["type"], span: RecordedSpan): void {
    if (this.#listeners.size === 0) return;
    const event = { type, span: span.snapshot(), ...span.entity };
    for (const listener of this.#listeners) {
      try {
        listener(event);
      } catch {
        // A watcher's fault must not reach the work that it watches.
      }
    }
  }
}
