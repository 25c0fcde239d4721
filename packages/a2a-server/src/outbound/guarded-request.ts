import type { IncomingMessage } from "node:http";
import type { LookupFunction } from "node:net";
import { KeelsonError } from "@keelson/core";
import type { UrlGuard } from "./url-guard.ts";

const MAX_REDIRECTS = 5;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);

export interface OutboundRequest {
  signal: AbortSignal;
  /** Makes the request a POST, and keeps it one through redirects. */
  body?: string;
  headers?: Record<string, string>;
  /** Headers that only the first URL's origin gets. */
  secrets?: Record<string, string>;
}

async function sendOnce(
  url: URL,
  addresses: string[],
  { body, headers, signal }: OutboundRequest,
): Promise<IncomingMessage> {
  const { request } = url.protocol === "https:" ? await import("node:https") : await import("node:http");
  const found = addresses.map((address) => ({ address, family: address.includes(":") ? 6 : 4 }));
  // Connecting to the checked addresses leaves no second lookup that could answer differently.
  const lookup: LookupFunction = (_host, { all }, answer) =>
    all ? answer(null, found) : answer(null, found[0]?.address ?? "", found[0]?.family);
  const options = { method: body === undefined ? "GET" : "POST", headers, signal, lookup, agent: false };
  return new Promise((resolve, reject) => request(url, options, resolve).on("error", reject).end(body));
}

/** Requests a client's URL, checking it and each redirect. The caller reads the response or destroys it. */
export async function guardedRequest(
  guard: UrlGuard,
  target: string,
  request: OutboundRequest,
): Promise<IncomingMessage> {
  let url = new URL(target);
  const { origin } = url;
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const headers = { ...request.headers, ...(url.origin === origin && request.secrets) };
    const response = await sendOnce(url, await guard.addressesOf(url), { ...request, headers });
    const { location } = response.headers;
    if (!location || !REDIRECTS.has(response.statusCode ?? 0)) return response;
    response.destroy();
    url = new URL(location, url);
  }
  throw new KeelsonError("URL_REFUSED", `${origin} redirects more than ${MAX_REDIRECTS} times.`);
}
