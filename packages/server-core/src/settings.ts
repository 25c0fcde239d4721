import { KeelsonError } from "@keelson/core";
import { checkChoice, checkInteger, readVariable, timerDelay } from "@keelson/core/adapter";
import { CALL_OPTION_NAMES, DEFAULT_CALL_OPTIONS } from "./routes/call-option-schemas.ts";
import type { ApiOptions } from "./server-options.ts";

export type Settings = ReturnType<typeof toSettings>;

function duration(option: string, value: number, minimum: number): number {
  checkInteger(option, value, minimum);
  return timerDelay(value);
}

/** Checks the options, and fills in their defaults from the environment as it is now. */
export function toSettings(options: ApiOptions) {
  const { maxBodyBytes = 10 * 1024 * 1024, maxJsonDepth = 64, callOptions = DEFAULT_CALL_OPTIONS } = options;
  const { publicUrl = readVariable("KEELSON_PUBLIC_URL"), resumableStreams } = options;
  const proxies = Number(options.trustProxy ?? 0);
  checkInteger("maxBodyBytes", maxBodyBytes, 1);
  checkInteger("maxJsonDepth", maxJsonDepth, 1);
  checkInteger("trustProxy", proxies, 0);
  for (const name of callOptions) checkChoice("callOptions", name, CALL_OPTION_NAMES);
  if (publicUrl !== undefined && !(/^https?:\/\//.test(publicUrl) && URL.canParse(publicUrl)))
    throw new KeelsonError("OPTION_INVALID", `publicUrl must be an http or https URL, not "${publicUrl}".`);
  const { ttlMs = 600_000 } = typeof resumableStreams === "object" ? resumableStreams : {};
  const environment = readVariable("NODE_ENV");
  return {
    environment,
    consoleKey:
      options.consoleAccessKey ||
      readVariable("KEELSON_CONSOLE_ACCESS_KEY") ||
      readVariable("VOLTAGENT_CONSOLE_ACCESS_KEY"),
    maxBodyBytes,
    maxJsonDepth,
    proxies,
    publicUrl: publicUrl?.replace(/\/+$/, ""),
    callOptions: new Set<string>(callOptions),
    allowSystemMessages: options.allowSystemMessages ?? false,
    allowWorkflowOverrides: options.allowWorkflowOverrides ?? false,
    /** `undefined` while resumable streams are off. */
    streamTtlMs: resumableStreams ? duration("resumableStreams.ttlMs", ttlMs, 1) : undefined,
    heartbeatMs: duration("heartbeatMs", options.heartbeatMs ?? 15_000, 1),
    stalledReaderMs: duration("stalledReaderMs", options.stalledReaderMs ?? 60_000, 1),
    drainTimeoutMs: duration("drainTimeoutMs", options.drainTimeoutMs ?? 20_000, 0),
    swaggerUI: options.enableSwaggerUI ?? environment !== "production",
  };
}
