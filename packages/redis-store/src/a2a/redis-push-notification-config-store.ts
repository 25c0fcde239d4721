import { TaskPushNotificationConfig } from "@a2a-js/sdk";
import type { PushNotificationStore, ServerCallContext, StoredPushNotificationConfig } from "@a2a-js/sdk/server";
import { checkKey } from "@keelson/core/adapter";
import type { RedisClientLike } from "../connection/redis-options.ts";
import { script } from "../connection/script.ts";
import { type ScopedOptions, scopeOf } from "./caller-scope.ts";
import { KEEP, readKeyOptions, runScript, slotKey } from "./run-script.ts";

const SAVE = script(`${KEEP}
redis.call("HSET", KEYS[1], input.id, input.value)
keep(KEYS[1])
return 1`);
const LOAD = script(`return redis.call("HVALS", KEYS[1])`);
const DELETE = script(`
if input.id then return redis.call("HDEL", KEYS[1], input.id) end
return redis.call("DEL", KEYS[1])`);

export type PushNotificationConfig = Pick<TaskPushNotificationConfig, "url"> & Partial<TaskPushNotificationConfig>;

/** Each task's webhooks, for the official SDK's `DefaultRequestHandler` or by themselves. */
export class RedisPushNotificationConfigStore implements PushNotificationStore {
  readonly #client: RedisClientLike;
  readonly #options: ScopedOptions & { prefix: string };

  constructor(client: RedisClientLike, options: ScopedOptions = {}) {
    this.#client = client;
    this.#options = { ...options, ...readKeyOptions(options, "a2a:push:") };
  }

  /** As the SDK requires, a config with no id is given one in place. */
  async save(taskId: string, context: ServerCallContext | undefined, config: PushNotificationConfig): Promise<void> {
    config.id ||= crypto.randomUUID();
    checkKey("The config's id", config.id);
    // Protocol 0.3 has a list of schemes where 1.0 has one.
    const authentication = config.authentication && {
      scheme: Object(config.authentication).schemes?.[0],
      ...Object(config.authentication),
    };
    const wire = TaskPushNotificationConfig.toJSON(
      TaskPushNotificationConfig.fromJSON({ ...config, authentication, taskId }),
    );
    const value = JSON.stringify({ config: wire, wireVersion: context?.requestedVersion ?? "0.3" });
    await runScript(this.#client, SAVE, this.#key(taskId, context), { id: config.id, value, ttl: this.#options.ttl });
  }

  async load(taskId: string, context?: ServerCallContext): Promise<TaskPushNotificationConfig[]> {
    return (await this.loadWithMetadata(taskId, context)).map(({ config }) => config);
  }

  /** In the order of their ids. */
  async loadWithMetadata(taskId: string, context?: ServerCallContext): Promise<StoredPushNotificationConfig[]> {
    const values = await runScript<string[]>(this.#client, LOAD, this.#key(taskId, context), {});
    return values
      .map((text) => JSON.parse(text))
      .map(({ config, wireVersion }) => ({ config: TaskPushNotificationConfig.fromJSON(config), wireVersion }))
      .sort((a, b) => (a.config.id < b.config.id ? -1 : 1));
  }

  /** As in the SDK's own store, no `configId` means the config that has the task's id. */
  async delete(taskId: string, context?: ServerCallContext, configId = taskId): Promise<void> {
    await runScript(this.#client, DELETE, this.#key(taskId, context), { id: configId });
  }

  /** A config with no id takes the task's, so setting it again replaces it. */
  setInfo(taskId: string, config: PushNotificationConfig): Promise<void> {
    return this.save(taskId, undefined, { ...config, id: config.id || taskId });
  }

  getInfo(taskId: string): Promise<TaskPushNotificationConfig[]> {
    return this.load(taskId);
  }

  /** With no `configId`, removes all of the task's configs. */
  async deleteInfo(taskId: string, configId?: string): Promise<void> {
    await runScript(this.#client, DELETE, this.#key(taskId), { id: configId });
  }

  #key(taskId: string, context?: ServerCallContext): string {
    return slotKey(
      this.#options.prefix,
      ...(context ? scopeOf(context, this.#options.ownerResolver) : scopeOf()),
      taskId,
    );
  }
}
