import { type Host, KeelsonError, type Logger, type Plugin, type Route } from "@keelson/core";
import { type ContentCapture, type Telemetry, withinTime } from "@keelson/core/adapter";
import { joinSdk } from "./export/shared-sdk.ts";
import { isProvided } from "./export/signals.ts";
import { LOGS } from "./logs/log-store.ts";
import type { LogPage, LogPageQuery } from "./logs/stored-log.ts";
import { type ObservabilityOptions, type Settings, toSettings } from "./options.ts";
import { memoryRoutes } from "./routes/memory-routes.ts";
import { traceRoutes } from "./routes/trace-routes.ts";
import { ensureContextManager } from "./spans/ensure-context-manager.ts";
import { RecordedSpan } from "./spans/recorded-span.ts";
import { Recorder } from "./spans/recorder.ts";
import type { SpanEvent, SpanRecord } from "./spans/span-record.ts";
import { Archive } from "./store/archive.ts";
import { listTraces, readSpan, readTrace } from "./store/read-traces.ts";
import type { TraceDetail, TracePage, TraceQuery } from "./store/trace.ts";
import { TRACES } from "./store/trace-writer.ts";

export interface ObservabilityStatus {
  enabled: true;
  traceCount: number;
  logCount: number;
  /** The spans and log entries of this instance that wait for storage, and those that it had to give up. */
  queued: number;
  dropped: number;
  retentionMs: number;
  capture: boolean;
  /** Whether an OpenTelemetry SDK, Keelson's or the application's, also gets the spans. */
  exporting: boolean;
}

function toCapture({ captures, maxLength, redact, exportsContent }: Settings): ContentCapture | undefined {
  if (!captures) return undefined;
  return {
    maxLength,
    redact,
    keep(span, attribute, text) {
      if (span instanceof RecordedSpan) span.setContent(attribute, text, exportsContent);
    },
  };
}

/** One app's traces and logs. Each read first stores what this instance has queued. */
export class Observability implements Plugin {
  readonly telemetry: Telemetry;
  /** Spans as they start and end in this process. */
  readonly spanFeed: { subscribe(listener: (event: SpanEvent) => void): () => void };
  readonly #settings: Settings;
  readonly #recorder: Recorder;
  #app?: { archive: Archive; logger: Logger };
  #leaveSdk?: () => Promise<void>;

  constructor(options: ObservabilityOptions) {
    const settings = toSettings(options);
    const recorder = new Recorder(settings.sampleRate, (span) => this.#app?.archive.spanQueue.push(span));
    this.#settings = settings;
    this.#recorder = recorder;
    this.telemetry = {
      startSpan: (name, spanOptions, parent, enclosing) => recorder.startSpan(name, spanOptions, parent, enclosing),
      capture: toCapture(settings),
      flush: () => this.flush(),
    };
    this.spanFeed = { subscribe: (listener) => recorder.subscribe(listener) };
  }

  attach(host: Host): Route[] {
    if (this.#app)
      throw new KeelsonError("OPTION_INVALID", "This observability has an app. Call createObservability() for each.");
    if (host.telemetry !== this.telemetry)
      throw new KeelsonError("OPTION_INVALID", "Pass it as new Keelson({ observability }), and not among the plugins.");
    ensureContextManager();
    this.#app = { archive: new Archive(host, this.#settings), logger: host.logger };
    return [...traceRoutes(this), ...memoryRoutes(host)];
  }

  async start(): Promise<void> {
    this.#leaveSdk = await joinSdk(this.#settings);
  }

  /** Never rejects: a collector or database that is away does not make a shutdown fail. */
  async stop(): Promise<void> {
    const leaveSdk = this.#leaveSdk;
    this.#leaveSdk = undefined;
    this.#recorder.close();
    if (leaveSdk) {
      await withinTime(this.#settings.shutdownTimeoutMs, leaveSdk).catch((error) =>
        this.#app?.logger.warn("The collector did not take the last spans, metrics or logs.", { error }),
      );
    }
    await this.#app?.archive.close();
  }

  /** Stores the spans and log entries that are queued. Rejects with `STORAGE_UNAVAILABLE` if it cannot yet. */
  async flush(): Promise<void> {
    await this.#app?.archive.flush();
  }

  async listTraces(query: TraceQuery = {}): Promise<TracePage> {
    const { records, open } = await this.#catchUp();
    return listTraces(records, query, new Set(open.map((span) => span.record.traceId)));
  }

  async getTrace(traceId: string): Promise<TraceDetail | undefined> {
    const { records, open } = await this.#catchUp(traceId);
    const spans = open.map((span) => span.snapshot());
    return readTrace(records, traceId, spans);
  }

  async getSpan(spanId: string): Promise<SpanRecord | undefined> {
    const open = this.#recorder.running().find((span) => span.record.spanId === spanId);
    if (open) return open.snapshot();
    await this.flush();
    return readSpan(this.#archive.records, spanId);
  }

  async listLogs(query: LogPageQuery = {}): Promise<LogPage> {
    await this.flush();
    return this.#archive.logs.list(query);
  }

  async getStatus(): Promise<ObservabilityStatus> {
    const { records, spanQueue, logQueue } = this.#archive;
    await this.flush();
    const [traceCount, logCount] = await Promise.all([records.count(TRACES), records.count(LOGS)]);
    return {
      enabled: true,
      traceCount,
      logCount,
      queued: spanQueue.size + logQueue.size,
      dropped: spanQueue.dropped + logQueue.dropped,
      retentionMs: this.#settings.retentionMs,
      capture: this.#settings.captures,
      exporting: isProvided("TRACES"),
    };
  }

  get #archive(): Archive {
    if (this.#app) return this.#app.archive;
    throw new KeelsonError("OPTION_INVALID", "There is nothing to read before new Keelson({ observability }).");
  }

  /** The open spans are noted first, so that one which ends during the flush is not missed. */
  async #catchUp(traceId?: string): Promise<{ records: Archive["records"]; open: RecordedSpan[] }> {
    const archive = this.#archive;
    const open = this.#recorder.running().filter(({ record }) => (traceId ?? record.traceId) === record.traceId);
    await archive.flush();
    await archive.traces.list(open);
    return { records: archive.records, open };
  }
}

/** Makes the plugin for `new Keelson({ observability })`, which keeps spans and logs in the app's storage. */
export function createObservability(options: ObservabilityOptions = {}): Observability {
  return new Observability(options);
}
