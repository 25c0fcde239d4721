import type { MCPServer } from "@openai/agents";

/** Keeps MCP servers connected while any task runs, so that one task's end never cuts off another. */
export class McpPool {
  readonly #servers: MCPServer[];
  #users = 0;
  #connected?: Promise<void>;
  #closed: Promise<unknown> = Promise.resolve();

  constructor(servers: MCPServer[]) {
    this.#servers = servers;
  }

  async use<T>(work: () => Promise<T>): Promise<T> {
    this.#users++;
    this.#connected ??= this.#connect();
    try {
      await this.#connected;
      return await work();
    } finally {
      if (--this.#users === 0) {
        this.#connected = undefined;
        // A server that fails to close must not fail a task that has its answer.
        this.#closed = Promise.allSettled(this.#servers.map(async (server) => server.close()));
        await this.#closed;
      }
    }
  }

  /** Waits for every attempt, so that none is still connecting when a failure closes them all. */
  async #connect(): Promise<void> {
    await this.#closed;
    for (const attempt of await Promise.allSettled(this.#servers.map(async (server) => server.connect())))
      if (attempt.status === "rejected") throw attempt.reason;
  }
}
