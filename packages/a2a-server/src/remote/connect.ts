import type { AgentCard } from "@a2a-js/sdk";
import {
  type Client,
  ClientFactory,
  DefaultAgentCardResolver,
  JsonRpcTransportFactory,
  RestTransportFactory,
} from "@a2a-js/sdk/client";
import { KeelsonError } from "@keelson/core";
import type { Awaitable } from "@keelson/core/adapter";

const DISCOVERY_MS = 10_000;

export interface ConnectionOptions {
  /** The card's URL, or the address under which `/.well-known/agent-card.json` is found. */
  url: string;
  /** Sent with each request. A function is asked each time, so it can refresh a token. */
  headers?: Record<string, string> | (() => Awaitable<Record<string, string>>);
  /** Where besides the origin of `url` the card may direct `headers`. */
  trustedOrigins?: string[];
  fetch?: typeof fetch;
}

export interface Connection {
  client: Client;
  card: AgentCard;
}

export function cardUrlOf(url: string): URL {
  const parsed = URL.parse(url);
  if (!parsed || !/^https?:$/.test(parsed.protocol))
    throw new KeelsonError("OPTION_INVALID", "A remote agent's url must be an absolute http or https URL.");
  if (!parsed.pathname.endsWith(".json"))
    parsed.pathname = `${parsed.pathname.replace(/\/$/, "")}/.well-known/agent-card.json`;
  return parsed;
}

/** Reads the card, and makes the official client for the best interface that it offers. */
export async function connect({
  url,
  headers,
  trustedOrigins = [],
  fetch: send = fetch,
}: ConnectionOptions): Promise<Connection> {
  const cardUrl = cardUrlOf(url);
  const fetchImpl: typeof fetch = async (target, init) => {
    const { origin } = new URL(target instanceof Request ? target.url : target);
    if (headers && origin !== cardUrl.origin && !trustedOrigins.includes(origin)) {
      const message = `The card of ${cardUrl.origin} directs calls to ${origin}. Add that to trustedOrigins to send it your headers.`;
      throw new KeelsonError("REMOTE_AGENT_UNTRUSTED", message);
    }
    const all = new Headers(init?.headers);
    for (const [name, value] of Object.entries((typeof headers === "function" ? await headers() : headers) ?? {}))
      all.set(name, value);
    // A redirect would carry headers such as an API key to wherever it leads.
    return send(target, { ...init, headers: all, ...(headers && { redirect: "error" }) });
  };
  const shared = { fetchImpl, legacyCompat: { enabled: true } };
  const cardResolver = new DefaultAgentCardResolver({
    ...shared,
    fetchImpl: (target, init) => fetchImpl(target, { ...init, signal: AbortSignal.timeout(DISCOVERY_MS) }),
  });
  const transports = [new JsonRpcTransportFactory(shared), new RestTransportFactory(shared)];
  const card = await cardResolver.resolve(cardUrl.href, "");
  return { card, client: await new ClientFactory({ transports, cardResolver }).createFromAgentCard(card) };
}
