import {
  CallsInFlight,
  checkInteger,
  messageOf,
  type Subscribe,
  storageFailed,
  storageUnavailable,
  withinTime,
} from "@keelson/core/adapter";
import { borrowedClient, type ClientSource, destroy, ownClient } from "./client-source.ts";
import { checkPrefix, nameServer, type RedisClientLike, type RedisOptions } from "./redis-options.ts";
import type { Script } from "./script.ts";

/** Replies which say that the server is there, and will not take this request however often it is sent. */
const REFUSAL = /^(ERR|WRONGTYPE|OOM|NOPERM|CROSSSLOT|MOVED|MISCONF)\b/;

export type RunScript = <Reply>(script: Script, key: string, input: object) => Promise<Reply>;

function send(client: RedisClientLike, key: string, command: string[], abortSignal: AbortSignal): Promise<unknown> {
  // The signal takes a command out of the client's queue, so that it is not sent long after its caller gave up.
  const options = { abortSignal, typeMapping: {} };
  const args = "masters" in client ? [key, false, command, options] : [command, options];
  return client.sendCommand(...(args as never[]));
}

/** Runs scripts on one shared connection, within a time limit, and turns failures into Keelson's errors. */
export class RedisConnection {
  readonly name: string;
  readonly prefix: string;
  readonly #timeoutMs: number;
  readonly #source: ClientSource;
  readonly #calls: CallsInFlight;

  constructor(options: RedisOptions) {
    const { url = "", client, prefix = "keelson:", timeoutMs = 10_000 } = options;
    checkPrefix(prefix);
    checkInteger("timeoutMs", timeoutMs, 1);
    this.name = nameServer(options);
    this.prefix = prefix;
    this.#timeoutMs = timeoutMs;
    this.#source = client ? borrowedClient(client) : ownClient(url, timeoutMs);
    this.#calls = new CallsInFlight(this.name);
  }

  /** One call of one or more scripts, each with its own time limit. `close` waits for all of it. */
  call<Result>(work: (run: RunScript) => Promise<Result>): Promise<Result> {
    return this.#calls.run(() => work((script, key, input) => this.#run(script, key, input)));
  }

  /** Subscribes on a connection of its own. */
  subscriber(channel: string): Subscribe {
    return (onMessage, onLost) => {
      const client = this.#source.another();
      client.on("error", onLost);
      client.unref?.();
      const ready = withinTime(this.#timeoutMs, () =>
        client.connect().then(() => client.subscribe(channel, onMessage)),
      );
      return { ready, end: () => destroy(client) };
    };
  }

  close(): Promise<void> {
    return this.#calls.close(() => this.#source.close());
  }

  async #run<Reply>({ sha, source }: Script, key: string, input: object): Promise<Reply> {
    const rest = ["1", key, JSON.stringify(input)];
    try {
      return await withinTime(this.#timeoutMs, async (deadline) => {
        deadline.addEventListener("abort", () => queueMicrotask(this.#source.distrust));
        const client = await this.#source.get();
        return (await send(client, key, ["EVALSHA", sha, ...rest], deadline).catch((error: unknown) => {
          if (!messageOf(error).startsWith("NOSCRIPT")) throw error;
          return send(client, key, ["EVAL", source, ...rest], deadline);
        })) as Reply;
      });
    } catch (error) {
      if (REFUSAL.test(messageOf(error))) throw storageFailed(this.name, error);
      // After a failover the old primary answers as a replica, and a new connection finds the new one.
      if (messageOf(error).startsWith("READONLY")) this.#source.distrust();
      throw storageUnavailable(this.name, error);
    }
  }
}
