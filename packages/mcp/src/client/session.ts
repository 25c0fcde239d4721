import { abortable } from "@keelson/core/adapter";
import { type Client, SseError, StreamableHTTPClientTransport } from "@modelcontextprotocol/client";
import { connect } from "./connect.ts";
import type { MCPServerConfig } from "./server-config.ts";

/** One connection. Once retired it takes no new requests, and closes when those under way have their answers. */
export class Session {
  retired = false;
  /** The application closed it, so a request that this cut off must not open another. */
  dismissed = false;
  readonly #client: Promise<Client>;
  readonly #cancel = new AbortController();
  readonly #onClosed: () => void;
  #active = 0;
  #closing?: Promise<void>;

  constructor(name: string, config: MCPServerConfig, onClosed: () => void) {
    this.#onClosed = onClosed;
    this.#client = connect(name, config, this.#cancel.signal);
    const close = () => void this.#close();
    this.#client.then((client) => {
      client.onclose = close;
      // On the SSE transport every answer comes on one stream, and the session ends with it.
      client.onerror = (error) => error instanceof SseError && close();
    }, close);
  }

  async use<T>(work: (client: Client) => Promise<T>, signal?: AbortSignal): Promise<T> {
    this.#active += 1;
    try {
      return await work(await (signal ? abortable(this.#client, signal) : this.#client));
    } finally {
      this.#active -= 1;
      if (this.retired && this.#active === 0) void this.#close();
    }
  }

  dismiss(): Promise<void> {
    this.dismissed = true;
    return this.#close();
  }

  /** Never rejects: a connection that failed or broke is closed already. */
  #close(): Promise<void> {
    this.retired = true;
    this.#cancel.abort();
    this.#closing ??= this.#client
      .then(leave)
      .catch(() => {})
      .finally(this.#onClosed);
    return this.#closing;
  }
}

/** Tells an HTTP server to free the session, if it answers soon. */
async function leave(client: Client): Promise<void> {
  const { transport } = client;
  try {
    if (transport instanceof StreamableHTTPClientTransport)
      await abortable(transport.terminateSession(), AbortSignal.timeout(1000));
  } finally {
    await client.close();
  }
}
