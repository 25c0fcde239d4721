import { KeelsonError } from "@keelson/core";
import type { JWTPayload, JWTVerifyOptions } from "jose";
import { unauthorized } from "../pipeline/http-error.ts";
import type { AuthProvider } from "./auth-provider.ts";
import { checkKeyOptions, type JwtKeyOptions, loadKey } from "./jwt-key.ts";

export interface JwtAuthOptions extends JwtKeyOptions, Pick<AuthProvider, "publicRoutes" | "defaultPrivate"> {
  /** Default: the whole payload, whose `id` or else `sub` is the user's id. */
  mapUser?(payload: JWTPayload): ReturnType<AuthProvider["verifyToken"]>;
  verifyOptions?: Pick<
    JWTVerifyOptions,
    "algorithms" | "audience" | "issuer" | "subject" | "clockTolerance" | "maxTokenAge" | "requiredClaims"
  >;
}

const REASONS = new Map([
  ["ERR_JWS_INVALID", "jwt malformed"],
  ["ERR_JWT_INVALID", "jwt malformed"],
  ["ERR_JWS_SIGNATURE_VERIFICATION_FAILED", "invalid signature"],
  ["ERR_JOSE_ALG_NOT_ALLOWED", "invalid algorithm"],
  ["ERR_JWKS_NO_MATCHING_KEY", "unknown key"],
]);

function refuse(error: { code?: string; claim?: string }): never {
  if (KeelsonError.is(error)) throw error;
  if (error.code === "ERR_JWT_EXPIRED") throw unauthorized("Token expired");
  const reason = error.claim ? `unexpected "${error.claim}" claim` : REASONS.get(error.code ?? "");
  throw unauthorized(`Invalid token: ${reason ?? "it could not be verified"}`);
}

async function createVerifier(options: JwtAuthOptions): Promise<(token: string) => Promise<JWTPayload>> {
  const jose = await import("jose");
  const { getKey, algorithms: possible } = await loadKey(jose, options);
  const algorithms = possible.filter((name) => options.verifyOptions?.algorithms?.includes(name) ?? true);
  if (algorithms.length === 0)
    throw new KeelsonError(
      "OPTION_INVALID",
      `verifyOptions.algorithms needs one that fits the key: ${possible.join(", ")}.`,
    );
  const checks = { ...options.verifyOptions, algorithms };
  return async (token) => (await jose.jwtVerify(token, getKey, checks).catch(refuse)).payload;
}

/** Accepts JSON Web Tokens. It throws at once if it has no key. */
export function jwtAuth(options: JwtAuthOptions): AuthProvider {
  checkKeyOptions(options ?? {});
  const { mapUser = (payload) => payload, publicRoutes, defaultPrivate } = options;
  let verifier: ReturnType<typeof createVerifier> | undefined;
  const load = () => {
    verifier ??= createVerifier(options);
    return verifier;
  };
  return {
    type: "jwt",
    publicRoutes,
    defaultPrivate,
    prepare: async () => void (await load()),
    verifyToken: async (token) => mapUser(await (await load())(token)),
  };
}
