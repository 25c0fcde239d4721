import { KeelsonError } from "@keelson/core";
import { isKey, messageOf } from "@keelson/core/adapter";
import { HttpError, unauthorized } from "../pipeline/http-error.ts";
import type { AuthenticatedUser, AuthProvider } from "./auth-provider.ts";

export function bearerToken(request: Request): string | undefined {
  return /^Bearer\s+(\S+)$/i.exec(request.headers.get("authorization") ?? "")?.[1];
}

/** A provider's own message can quote the token or an inner host, so it is neither sent nor logged. */
function toRefusal(error: unknown): HttpError {
  if (error instanceof HttpError) return error;
  return unauthorized(/\bexpired\b/i.test(messageOf(error)) ? "Token expired" : "Invalid token");
}

/** Resolves to the token's user or to the refusal. It rejects only if the provider could not decide. */
export async function verifyUser(
  provider: AuthProvider,
  token: string,
  request: Request,
): Promise<AuthenticatedUser | HttpError> {
  let user: { id?: unknown; sub?: unknown } | null | undefined;
  try {
    user = await provider.verifyToken(token, request);
  } catch (error) {
    if (KeelsonError.is(error, "AUTH_UNAVAILABLE")) throw error;
    return toRefusal(error);
  }
  if (!user) return unauthorized("Invalid token");
  const given = user.id ?? user.sub;
  const id = typeof given === "number" || typeof given === "bigint" ? String(given) : given;
  if (!id || !isKey(id)) return unauthorized("Invalid token: it has no usable id or sub");
  return user.id === id ? (user as AuthenticatedUser) : { ...user, id };
}
