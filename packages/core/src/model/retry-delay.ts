const LONGEST_BACKOFF_MS = 10_000;
const LONGEST_RETRY_AFTER_MS = 300_000;

interface ProviderFailure {
  isRetryable?: boolean;
  responseHeaders?: Record<string, string>;
  cause?: { responseHeaders?: Record<string, string> };
}

function retryAfterMs(headers: Record<string, string> = {}): number {
  const { "retry-after-ms": milliseconds, "retry-after": value = "" } = headers;
  const candidates = [
    Number(milliseconds),
    value === "" ? Number.NaN : Number(value) * 1000,
    Date.parse(value) - Date.now(),
  ];
  return candidates.find((ms) => Number.isFinite(ms)) ?? 0;
}

/**
 * How long to wait before retry number `retry` (from 0), or `undefined` if this model should not be asked again: the
 * failure is permanent, or the provider asks for a wait of more than five minutes.
 */
export function retryDelay(error: unknown, retry: number, firstDelayMs: number): number | undefined {
  const failure = error as ProviderFailure | undefined;
  if (failure?.isRetryable !== true) return undefined;
  const asked = retryAfterMs(failure.responseHeaders ?? failure.cause?.responseHeaders);
  if (asked > LONGEST_RETRY_AFTER_MS) return undefined;
  return Math.max(asked, Math.min(firstDelayMs * 2 ** retry, Math.max(firstDelayMs, LONGEST_BACKOFF_MS)));
}
