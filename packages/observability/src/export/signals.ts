import { createNoopMeter, metrics, type ProxyTracerProvider, trace } from "@opentelemetry/api";
import { logs } from "@opentelemetry/api-logs";

export type Signal = "TRACES" | "METRICS" | "LOGS";

export const SIGNALS: Signal[] = ["TRACES", "METRICS", "LOGS"];

const variable = (name: string) => process.env[name]?.trim().toLowerCase() || undefined;

/** Left to itself, the SDK would send every signal to localhost. So each needs a variable or the option that asks for it. */
export function isWanted(signal: Signal, byOption: boolean): boolean {
  const exporter = variable(`OTEL_${signal}_EXPORTER`);
  if (variable("OTEL_SDK_DISABLED") === "true" || exporter === "none") return false;
  const endpoint = variable(`OTEL_EXPORTER_OTLP_${signal}_ENDPOINT`) ?? variable("OTEL_EXPORTER_OTLP_ENDPOINT");
  return byOption || exporter !== undefined || endpoint !== undefined;
}

/** Whether some SDK has registered its global provider. */
export function isProvided(signal: Signal): boolean {
  if (signal === "METRICS") return metrics.getMeter("keelson") !== createNoopMeter();
  // Until one is registered, each of these two APIs hands out a stand-in that has no delegate.
  if (signal === "LOGS") return !("_getDelegateLogger" in logs.getLoggerProvider());
  return (trace.getTracerProvider() as ProxyTracerProvider).getDelegateTracer("keelson") !== undefined;
}

export function unregister(signal: Signal): void {
  ({ TRACES: trace, METRICS: metrics, LOGS: logs })[signal].disable();
}
