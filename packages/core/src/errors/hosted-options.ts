import { KeelsonError } from "./keelson-error.ts";

/** Stops a ported program that still names VoltOps, which would otherwise lose its data without a word. */
export function rejectHostedOptions(options: object): void {
  if (!Reflect.get(options, "voltOpsClient")) return;
  throw new KeelsonError(
    "OPTION_INVALID",
    "Keelson has no voltOpsClient. Feedback, datasets and traces live in your own database: pass memory, and createObservability() as observability.",
  );
}
