import { RateLimitExceededError, ValidationError } from "@keelson/core";
import { toJsonText } from "@keelson/core/adapter";
import type { Failure } from "./describe-failure.ts";
import { HttpError } from "./http-error.ts";

const MAX_ISSUES = 20;

export function json(body: unknown, status = 200, headers?: Record<string, string>): Response {
  return new Response(toJsonText(body), { status, headers: { "content-type": "application/json", ...headers } });
}

export function ok(data: unknown, status = 200): Response {
  return json({ success: true, data }, status);
}

export function failed(error: unknown, { status, code, message, masked }: Failure): Response {
  const headers = error instanceof HttpError ? { ...error.headers } : {};
  if (error instanceof RateLimitExceededError) headers["retry-after"] = String(error.retryAfter);
  // Clients compare the whole body of a 401.
  if (code === "UNAUTHORIZED") return json({ success: false, error: message }, status, headers);
  const issues = error instanceof ValidationError && !masked ? { issues: error.issues.slice(0, MAX_ISSUES) } : {};
  return json({ success: false, error: message, code, ...issues }, status, headers);
}
