import { KeelsonError } from "@keelson/core";
import { toError } from "@keelson/core/adapter";

/** What a client is told of a failure. A provider's error can quote keys and prompts, and a store's names its host. */
export function describeFailure(thrown: unknown, showsErrors = false): string {
  const error = toError(thrown);
  const isProviders = error.name.startsWith("AI_") || "status" in error || "statusCode" in error;
  const isSafe = KeelsonError.is(error) ? !error.code.startsWith("STORAGE_") : showsErrors && !isProviders;
  if (isSafe) return error.message;
  return `The agent failed with ${KeelsonError.is(error) ? error.code : error.name}. The server's log has the cause.`;
}
