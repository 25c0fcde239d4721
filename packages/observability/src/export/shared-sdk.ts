import { KeelsonError } from "@keelson/core";
import { propagation } from "@opentelemetry/api";
import type { Settings } from "../options.ts";
import { isProvided, isWanted, SIGNALS, type Signal, unregister } from "./signals.ts";

interface Running {
  sdk: { shutdown(): Promise<void> };
  registered: Signal[];
  url?: string;
  users: number;
}

/** OpenTelemetry allows one SDK in a process, so the apps that export share it, and the last one stops it. */
let running: Running | undefined;

async function release(shared: Running): Promise<void> {
  if (--shared.users > 0) return;
  running = undefined;
  for (const signal of shared.registered) unregister(signal);
  if (shared.registered.includes("TRACES")) propagation.disable();
  await shared.sdk.shutdown();
}

/** The signals that Keelson has to export itself. An application's own SDK keeps those that it has taken. */
function signalsToStart({ otlp }: Settings): Signal[] {
  if (!isProvided("TRACES")) return SIGNALS.filter((signal) => isWanted(signal, Boolean(otlp)) && !isProvided(signal));
  if (!otlp) return [];
  throw new KeelsonError(
    "OPTION_INVALID",
    "The application already runs an OpenTelemetry SDK, which gets Keelson's spans. Remove otlp, and export from there.",
  );
}

/** Starts exporting if that is asked for, and resolves to the function that gives up this app's share. */
export async function joinSdk(settings: Settings): Promise<(() => Promise<void>) | undefined> {
  const { otlp } = settings;
  if (otlp === false || (!running && signalsToStart(settings).length === 0)) return undefined;
  const { startSdk } = await import("./start-sdk.ts");
  if (!running) {
    // Another SDK may have started during the import.
    const signals = signalsToStart(settings);
    if (signals.length === 0) return undefined;
    const free = SIGNALS.filter((signal) => !isProvided(signal));
    const sdk = startSdk(signals, settings);
    running = { sdk, registered: free.filter(isProvided), url: otlp?.url, users: 0 };
  }
  const shared = running;
  if (otlp && otlp.url !== shared.url) {
    throw new KeelsonError(
      "OPTION_INVALID",
      "Another app in this process exports elsewhere, and a process has one OpenTelemetry SDK. Give both the same otlp.url.",
    );
  }
  shared.users++;
  return () => release(shared);
}
