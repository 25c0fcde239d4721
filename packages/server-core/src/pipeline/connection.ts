import type { Settings } from "../settings.ts";

/** What the runtime knows of a request beyond the request itself. */
export interface Connection {
  /** The peer's IP address. Without it, no request counts as local, and anonymous callers share one rate limit. */
  remoteAddress?: string;
  /** Keeps an edge runtime alive for this request's work. */
  waitUntil?(work: Promise<unknown>): void;
  /** Cuts the connection, for a client that has stopped reading. */
  destroy?(): void;
}

const FORWARDING_HEADERS = [
  "forwarded",
  "via",
  "x-forwarded-for",
  "x-forwarded-host",
  "x-forwarded-proto",
  "x-real-ip",
  "cf-connecting-ip",
  "true-client-ip",
];

export function isLoopback(host: string): boolean {
  return /^(localhost|::1|\[::1\]|(::ffff:)?127(\.\d{1,3}){3})$/i.test(host);
}

function isLocalUrl(url: string): boolean {
  return URL.canParse(url) && isLoopback(new URL(url).hostname);
}

/** From this machine, and not by way of a proxy, another site's page, or a name that was rebound to loopback. */
export function isDirectLocal({ headers, url }: Request, { remoteAddress = "" }: Connection): boolean {
  if (!isLoopback(remoteAddress) || FORWARDING_HEADERS.some((name) => headers.has(name))) return false;
  const origin = headers.get("origin");
  return isLocalUrl(url) && (origin === null || isLocalUrl(origin));
}

/** Each proxy appends to these headers, so only the entries from the right can be believed. */
function forwarded(request: Request, name: string, proxies: number): string | undefined {
  const entries = proxies > 0 ? request.headers.get(`x-forwarded-${name}`)?.split(",") : undefined;
  return (entries?.at(-proxies) ?? entries?.[0])?.trim() || undefined;
}

export function clientAddress(request: Request, connection: Connection, { proxies }: Settings): string | undefined {
  return forwarded(request, "for", proxies) ?? connection.remoteAddress;
}

/** The scheme, host and port that the client used. */
export function clientOrigin(request: Request, origin: string, { proxies }: Settings): string {
  if (proxies === 0) return origin;
  const { protocol, host } = new URL(origin);
  const scheme = forwarded(request, "proto", proxies) ?? protocol.slice(0, -1);
  const seen = `${scheme}://${forwarded(request, "host", proxies) ?? host}`;
  return /^https?$/.test(scheme) && URL.canParse(seen) ? new URL(seen).origin : origin;
}
