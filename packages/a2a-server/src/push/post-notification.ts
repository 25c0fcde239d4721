import { KeelsonError } from "@keelson/core";
import { messageOf } from "@keelson/core/adapter";
import { guardedRequest } from "../outbound/guarded-request.ts";
import type { UrlGuard } from "../outbound/url-guard.ts";
import type { Notification } from "./outbox.ts";
import type { Webhook } from "./webhooks.ts";

const MAX_RETRY_AFTER_MS = 3_600_000;

export type PostOutcome =
  { kind: "sent" } | { kind: "refused"; why: string } | { kind: "failed"; why: string; retryAfterMs?: number };

/** One try. `refused` means that trying again is of no use. */
export async function postNotification(
  guard: UrlGuard,
  { url, token, authentication }: Webhook["config"],
  { seq, contentType, body }: Notification,
  signal: AbortSignal,
): Promise<PostOutcome> {
  const headers = { "content-type": contentType, "x-keelson-sequence": String(seq) };
  const secrets = {
    ...(token && { "x-a2a-notification-token": token }),
    ...(authentication?.credentials && {
      authorization: `${authentication.scheme || "Bearer"} ${authentication.credentials}`,
    }),
  };
  try {
    const response = await guardedRequest(guard, url, { body, headers, secrets, signal });
    response.destroy();
    const status = response.statusCode ?? 0;
    if (status >= 200 && status < 300) return { kind: "sent" };
    const why = `HTTP ${status}`;
    if (status < 500 && ![408, 425, 429].includes(status)) return { kind: "refused", why };
    const retryAfterMs = Math.min(Number(response.headers["retry-after"]) * 1000 || 0, MAX_RETRY_AFTER_MS);
    return { kind: "failed", why, retryAfterMs };
  } catch (error) {
    return { kind: KeelsonError.is(error, "URL_REFUSED") ? "refused" : "failed", why: messageOf(error) };
  }
}
