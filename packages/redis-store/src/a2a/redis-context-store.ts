import { checkKey, decode, encode } from "@keelson/core/adapter";
import type { RedisClientLike } from "../connection/redis-options.ts";
import { script } from "../connection/script.ts";
import { KEEP, type KeyOptions, readKeyOptions, runScript, slotKey } from "./run-script.ts";

const WRITE = script(`${KEEP}
local tasks = KEYS[1] .. ":tasks"
redis.call("HSETNX", KEYS[1], "createdAt", input.now)
redis.call("HSET", KEYS[1], "updatedAt", input.now)
if input.metadata then redis.call("HSET", KEYS[1], "metadata", input.metadata) end
if input.taskId then redis.call("ZADD", tasks, "NX", redis.call("ZCARD", tasks), input.taskId) end
keep(KEYS[1])
keep(tasks)
return 1`);
const READ = script(`
return { redis.call("HMGET", KEYS[1], "createdAt", "updatedAt", "metadata"), redis.call("ZRANGE", KEYS[1] .. ":tasks", 0, -1) }`);
const DELETE = script(`return redis.call("DEL", KEYS[1], KEYS[1] .. ":tasks")`);

export interface Context {
  id: string;
  /** In the order that they were added. */
  taskIds: string[];
  /** ISO 8601. */
  createdAt: string;
  updatedAt: string;
  metadata?: Record<string, unknown>;
}

export type ContextLookupResult = Context | undefined;

/** Groups the tasks of a conversation. Each write starts the context's `ttl` again. */
export class RedisContextStore {
  readonly #client: RedisClientLike;
  readonly #options: KeyOptions & { prefix: string };

  constructor(client: RedisClientLike, options: KeyOptions = {}) {
    this.#client = client;
    this.#options = readKeyOptions(options, "a2a:contexts:");
  }

  /** A context that exists keeps its tasks, and takes the new metadata if there is any. */
  async createContext(contextId: string, metadata?: Record<string, unknown>): Promise<void> {
    await this.#write(contextId, { metadata: metadata && encode(metadata, "metadata") });
  }

  /** Creates the context if it is missing. A task that is already there keeps its place. */
  async addTaskToContext(contextId: string, taskId: string): Promise<void> {
    checkKey("The task id", taskId);
    await this.#write(contextId, { taskId });
  }

  async getContext(id: string): Promise<ContextLookupResult> {
    const [[createdAt, updatedAt, metadata], taskIds] = await runScript<[(string | null)[], string[]]>(
      this.#client,
      READ,
      this.#key(id),
      {},
    );
    if (!createdAt || !updatedAt) return undefined;
    return { id, taskIds, createdAt, updatedAt, ...(metadata && { metadata: decode(metadata) }) };
  }

  async getContextTasks(contextId: string): Promise<string[]> {
    return (await this.getContext(contextId))?.taskIds ?? [];
  }

  /** The tasks themselves stay in their store. */
  async deleteContext(contextId: string): Promise<void> {
    await runScript(this.#client, DELETE, this.#key(contextId), {});
  }

  #write(contextId: string, change: object): Promise<unknown> {
    return runScript(this.#client, WRITE, this.#key(contextId), {
      ...change,
      now: new Date().toISOString(),
      ttl: this.#options.ttl,
    });
  }

  #key(contextId: string): string {
    return slotKey(this.#options.prefix, contextId);
  }
}
