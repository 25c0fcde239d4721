import { KeelsonError } from "@keelson/core";
import { abortable } from "@keelson/core/adapter";
import { isAddress, isInRange, isPublicAddress } from "./is-public-address.ts";

const LOOKUP_MS = 5000;

/** The rules for the URLs that clients give the server: webhooks and files. */
export interface OutboundOptions {
  /** Private destinations to allow: host names, `host:port`, or ranges such as `10.1.0.0/16`. `true` allows all. */
  allowPrivate?: boolean | string[];
  /** Finds a host's IP addresses. Default: the system's resolver. */
  resolve?(hostname: string): Promise<string[]>;
}

async function lookUp(hostname: string): Promise<string[]> {
  const { lookup } = await import("node:dns/promises");
  return (await lookup(hostname, { all: true })).map(({ address }) => address);
}

function refused(why: string): KeelsonError {
  return new KeelsonError("URL_REFUSED", why);
}

/** Keeps clients from using the server to reach its own network. */
export class UrlGuard {
  readonly #options: OutboundOptions;

  constructor(options: OutboundOptions = {}) {
    this.#options = options;
  }

  /** Resolves to the addresses that a request may connect to. Rejects with `URL_REFUSED` if any is private. */
  async addressesOf(url: URL): Promise<string[]> {
    if (url.protocol !== "http:" && url.protocol !== "https:")
      throw refused(`Only http and https URLs are allowed, not ${url.protocol}`);
    if (url.username || url.password) throw refused("A URL must not hold a user name or password.");
    const host = url.hostname.replace(/^\[|\]$/g, "");
    const { resolve = lookUp } = this.#options;
    const addresses = isAddress(host) ? [host] : await abortable(resolve(host), AbortSignal.timeout(LOOKUP_MS));
    if (addresses.length === 0) throw new KeelsonError("URL_UNREACHABLE", `${host} has no address.`);
    if (addresses.every((address) => isPublicAddress(address) || this.#allows(url, address))) return addresses;
    throw refused(`${url.host} is a private or loopback address. The server can allow it with outbound.allowPrivate.`);
  }

  /** An early answer for the client. A name that does not resolve passes, since each request is checked again. */
  async check(url: string): Promise<void> {
    await this.addressesOf(new URL(url)).catch((error) => {
      if (KeelsonError.is(error, "URL_REFUSED")) throw error;
    });
  }

  #allows({ host, hostname }: URL, address: string): boolean {
    const { allowPrivate = false } = this.#options;
    if (typeof allowPrivate === "boolean") return allowPrivate;
    return allowPrivate.some((rule) => [host, hostname].includes(rule.toLowerCase()) || isInRange(address, rule));
  }
}
