import { context, createContextKey, ROOT_CONTEXT } from "@opentelemetry/api";
import { AsyncLocalStorageContextManager } from "@opentelemetry/context-async-hooks";

/** Spans nest through OpenTelemetry's context manager. One that is added here stays, as it belongs to no app. */
export function ensureContextManager(): void {
  const probe = ROOT_CONTEXT.setValue(createContextKey("keelson.probe"), true);
  if (context.with(probe, () => context.active()) === probe) return;
  context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
}
