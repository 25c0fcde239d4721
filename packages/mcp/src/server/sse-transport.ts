import type { JSONRPCMessage, Transport } from "@modelcontextprotocol/server";

const MOST_UNREAD_BYTES = 16 * 1024 * 1024;
const KEEP_ALIVE_MS = 15_000;

/** The server's half of the HTTP+SSE transport of 2024, which the SDK now has only for clients. */
export class SseTransport implements Transport {
  onmessage?: Transport["onmessage"];
  onclose?: () => void;
  readonly body: ReadableStream<Uint8Array>;
  readonly owner?: string;
  readonly #onEnd: () => void;
  readonly #keepAlive = setInterval(() => this.write(": keep-alive"), KEEP_ALIVE_MS).unref();
  #stream?: ReadableStreamDefaultController<Uint8Array>;

  constructor(owner: string | undefined, onEnd: () => void) {
    this.owner = owner;
    this.#onEnd = onEnd;
    const start = (stream: ReadableStreamDefaultController<Uint8Array>) => {
      this.#stream = stream;
    };
    this.body = new ReadableStream(
      { start, cancel: () => this.#end() },
      new ByteLengthQueuingStrategy({ highWaterMark: MOST_UNREAD_BYTES }),
    );
  }

  async start(): Promise<void> {}

  async send(message: JSONRPCMessage): Promise<void> {
    this.write(`event: message\ndata: ${JSON.stringify(message)}`);
  }

  write(frame: string): void {
    if ((this.#stream?.desiredSize ?? 0) < 0) void this.close();
    else this.#stream?.enqueue(new TextEncoder().encode(`${frame}\n\n`));
  }

  async close(): Promise<void> {
    this.#stream?.close();
    this.#end();
  }

  #end(): void {
    if (!this.#stream) return;
    this.#stream = undefined;
    clearInterval(this.#keepAlive);
    this.#onEnd();
    this.onclose?.();
  }
}
