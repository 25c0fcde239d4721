import { createHmac } from "node:crypto";
import { KeelsonError } from "@keelson/core";
import { checkChoice } from "@keelson/core/adapter";
import { UnsecuredJWT } from "jose/jwt/unsecured";

export interface CreateJwtOptions {
  /** Seconds, or a span such as `15m`, `24h` or `7d`. Default: the payload's `exp`, or else 24 hours. */
  expiresIn?: number | string;
  audience?: string | string[];
  issuer?: string;
  subject?: string;
  /** Default: `HS256`. */
  algorithm?: "HS256" | "HS384" | "HS512";
}

/** Signs a token that `jwtAuth({ secret })` accepts. The signature is Node's, as jose cannot sign synchronously. */
export function createJWT(
  payload: Record<string, unknown>,
  secret: string | Uint8Array,
  options: CreateJwtOptions = {},
): string {
  const { expiresIn = "exp" in payload ? undefined : "24h", audience, issuer, subject, algorithm = "HS256" } = options;
  if (!secret?.length) throw new KeelsonError("OPTION_INVALID", "createJWT needs a secret.");
  checkChoice("algorithm", algorithm, ["HS256", "HS384", "HS512"]);
  const now = Math.floor(Date.now() / 1000);
  const claims = new UnsecuredJWT({ iat: now, ...payload });
  if (audience) claims.setAudience(audience);
  if (issuer) claims.setIssuer(issuer);
  if (subject) claims.setSubject(subject);
  try {
    if (expiresIn !== undefined) claims.setExpirationTime(typeof expiresIn === "number" ? now + expiresIn : expiresIn);
  } catch (cause) {
    const message = `expiresIn must be seconds or a span such as "15m", not "${expiresIn}".`;
    throw new KeelsonError("OPTION_INVALID", message, { cause });
  }
  const header = Buffer.from(JSON.stringify({ alg: algorithm, typ: "JWT" })).toString("base64url");
  const signed = `${header}.${claims.encode().split(".")[1]}`;
  return `${signed}.${createHmac(`sha${algorithm.slice(2)}`, secret)
    .update(signed)
    .digest("base64url")}`;
}
