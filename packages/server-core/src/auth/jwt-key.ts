import { KeelsonError } from "@keelson/core";
import type { CryptoKey, JWK, JWTVerifyGetKey, KeyObject } from "jose";

export interface JwtKeyOptions {
  /** For HS256, HS384 and HS512. */
  secret?: string | Uint8Array;
  /** A PEM public key or certificate, a JWK, or a key object. */
  publicKey?: string | Uint8Array | JWK | CryptoKey | KeyObject;
  /** Where the issuer publishes its keys. They are cached, and fetched again when a token names an unknown one. */
  jwksUrl?: string | URL;
}

type Jose = typeof import("jose");

const HMAC = ["HS256", "HS384", "HS512"];
const SIGNATURES = ["RS", "PS", "ES"].flatMap((family) => [256, 384, 512].map((bits) => family + bits));
const ASYMMETRIC = [...SIGNATURES, "EdDSA", "Ed25519"];

function invalid(message: string, cause?: unknown): KeelsonError {
  return new KeelsonError("OPTION_INVALID", `jwtAuth ${message}`, { cause });
}

const unreadable = () => invalid("could not read its public key. Give an SPKI PEM, a certificate or a public JWK.");

export function checkKeyOptions({ secret, publicKey, jwksUrl }: JwtKeyOptions): void {
  const count = [secret?.length, publicKey, jwksUrl].filter(Boolean).length;
  if (count === 0) throw invalid("needs a secret, a publicKey or a jwksUrl. Is its environment variable set?");
  if (count > 1) throw invalid("takes only one of secret, publicKey and jwksUrl.");
  if (jwksUrl && !URL.canParse(String(jwksUrl))) throw invalid(`needs a URL as jwksUrl, not "${jwksUrl}".`);
}

/** One key serves only some algorithms, and Web Crypto wants it imported for each. */
async function importForEach(load: (algorithm: string) => Promise<CryptoKey | Uint8Array>) {
  const imports = await Promise.allSettled(ASYMMETRIC.map(async (name) => [name, await load(name)] as const));
  const usable = imports.flatMap((outcome) => (outcome.status === "fulfilled" ? [outcome.value] : []));
  const keys = new Map(usable.filter(([, key]) => "type" in key && key.type === "public"));
  if (keys.size === 0) throw unreadable();
  const getKey: JWTVerifyGetKey = ({ alg }) => keys.get(alg) as CryptoKey;
  return { getKey, algorithms: [...keys.keys()] };
}

function remoteKeys(jose: Jose, url: string | URL): JWTVerifyGetKey {
  const keys = jose.createRemoteJWKSet(new URL(url));
  return (header, token) =>
    keys(header, token).catch((cause) => {
      const { JWKSNoMatchingKey, JWKSMultipleMatchingKeys } = jose.errors;
      if (cause instanceof JWKSNoMatchingKey || cause instanceof JWKSMultipleMatchingKeys) throw cause;
      throw new KeelsonError("AUTH_UNAVAILABLE", `The keys at jwksUrl could not be read: ${cause.message}`, { cause });
    });
}

/** The kind of key decides the algorithms, so a public key can never be used as an HMAC secret. */
export async function loadKey(
  jose: Jose,
  { secret, publicKey, jwksUrl }: JwtKeyOptions,
): Promise<{ getKey: JWTVerifyGetKey; algorithms: string[] }> {
  if (jwksUrl) return { getKey: remoteKeys(jose, jwksUrl), algorithms: ASYMMETRIC };
  if (publicKey instanceof Uint8Array && publicKey.length > 0)
    return loadKey(jose, { publicKey: new TextDecoder().decode(publicKey) });
  if (typeof publicKey === "object") {
    if ("kty" in publicKey) return importForEach((name) => jose.importJWK(publicKey as JWK, name));
    if (Reflect.get(publicKey, "type") !== "public") throw unreadable();
    return { getKey: () => publicKey, algorithms: ASYMMETRIC };
  }
  const bytes = typeof secret === "string" ? new TextEncoder().encode(secret) : (secret ?? new Uint8Array());
  // A key from an environment variable often has its line breaks escaped.
  const pem = (publicKey || new TextDecoder().decode(bytes)).replaceAll("\\n", "\n").trim();
  if (!publicKey && !pem.includes("-----BEGIN ")) return { getKey: () => bytes, algorithms: HMAC };
  return importForEach((name) => (pem.includes("CERTIFICATE") ? jose.importX509 : jose.importSPKI)(pem, name));
}
