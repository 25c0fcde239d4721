import { OTLPLogExporter } from "@opentelemetry/exporter-logs-otlp-proto";
import { OTLPMetricExporter } from "@opentelemetry/exporter-metrics-otlp-proto";
import { OTLPTraceExporter } from "@opentelemetry/exporter-trace-otlp-proto";
import { logs, metrics, NodeSDK, type NodeSDKConfiguration, resources } from "@opentelemetry/sdk-node";
import type { OtlpOptions, Settings } from "../options.ts";
import type { Signal } from "./signals.ts";

// Loading this file loads the whole SDK, so it is imported only when something is to be exported.

type Configuration = Partial<NodeSDKConfiguration>;

const OFF: Record<Signal, Configuration> = {
  TRACES: { spanProcessors: [] },
  METRICS: { metricReaders: [] },
  LOGS: { logRecordProcessors: [] },
};

function toCollector(signal: Signal, { url, headers }: OtlpOptions): Configuration {
  const address = new URL(url);
  address.pathname = `${address.pathname.replace(/\/$/, "")}/v1/${signal.toLowerCase()}`;
  const target = { url: address.href, headers };
  if (signal === "TRACES") return { traceExporter: new OTLPTraceExporter(target) };
  if (signal === "LOGS")
    return { logRecordProcessors: [new logs.BatchLogRecordProcessor({ exporter: new OTLPLogExporter(target) })] };
  return { metricReaders: [new metrics.PeriodicExportingMetricReader({ exporter: new OTLPMetricExporter(target) })] };
}

/** Starts the SDK for these signals only. What the settings leave open, it reads from the `OTEL_*` variables. */
export function startSdk(signals: Signal[], { otlp, serviceName }: Settings): NodeSDK {
  // One is registered already. The SDK takes `null` for "none", though its types do not say so.
  const configuration: Configuration = { serviceName, contextManager: null as never };
  // The default detectors would send the command line, which can hold keys.
  if (!process.env.OTEL_NODE_RESOURCE_DETECTORS)
    configuration.resourceDetectors = [resources.envDetector, resources.hostDetector];
  if (!signals.includes("TRACES")) configuration.textMapPropagator = null;
  for (const [signal, off] of Object.entries(OFF) as [Signal, Configuration][]) {
    if (!signals.includes(signal)) Object.assign(configuration, off);
    else if (otlp) Object.assign(configuration, toCollector(signal, otlp));
  }
  const sdk = new NodeSDK(configuration);
  sdk.start();
  return sdk;
}
