import { formatTooNew } from "@keelson/core/adapter";
import type { RedisConnection, RunScript } from "../connection/redis-connection.ts";
import { script } from "../connection/script.ts";

const FORMAT = 1;

const READ_FORMAT = script(`
if redis.call('EXISTS', KEYS[1]) == 0 then redis.call('SET', KEYS[1], input.format) end
return tonumber(redis.call('GET', KEYS[1]))`);

/** The keys under one prefix, whose format is checked before the first call. */
export class Keyspace {
  readonly #connection: RedisConnection;
  readonly #ttlMs?: number;
  #checked?: Promise<void>;

  constructor(connection: RedisConnection, ttlMs?: number) {
    this.#connection = connection;
    this.#ttlMs = ttlMs;
  }

  key(name: string): string {
    return this.#connection.prefix + name;
  }

  /** When something written now expires under the adapter's `ttl`, or `false` if there is none. */
  expiry(): number | false {
    return this.#ttlMs !== undefined && Date.now() + this.#ttlMs;
  }

  call<Result>(work: (run: RunScript) => Promise<Result>): Promise<Result> {
    return this.#connection.call(async (run) => {
      this.#checked ??= this.#checkFormat(run).catch((error: unknown) => {
        this.#checked = undefined;
        throw error;
      });
      await this.#checked;
      return work(run);
    });
  }

  async #checkFormat(run: RunScript): Promise<void> {
    const format = await run<number>(READ_FORMAT, this.key("{format}"), { format: FORMAT });
    if (format > FORMAT) throw formatTooNew(this.#connection.name, format, FORMAT);
  }
}
