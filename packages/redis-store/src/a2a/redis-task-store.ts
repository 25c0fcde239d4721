import type { ListTasksRequest, ListTasksResponse, Task } from "@a2a-js/sdk";
import type { ServerCallContext, TaskStore } from "@a2a-js/sdk/server";
import { KeelsonError } from "@keelson/core";
import { checkInteger, checkKey, isKey, messageOf } from "@keelson/core/adapter";
import type { RedisClientLike } from "../connection/redis-options.ts";
import type { Script } from "../connection/script.ts";
import { type ScopedOptions, scopeOf } from "./caller-scope.ts";
import { readKeyOptions, runScript, slotKey } from "./run-script.ts";
import { fromDocument, toDocument, toRange } from "./task-document.ts";
import { DELETE, LIST, LIST_IDS, LOAD, SAVE } from "./task-scripts.ts";

export type TaskLoadResult = Task | undefined;

/** Tasks in hashes, for the official SDK's `DefaultRequestHandler`, for `A2AServer`'s `taskStore`, or by themselves. */
export class RedisTaskStore implements TaskStore {
  protected readonly json: boolean = false;
  readonly #client: RedisClientLike;
  readonly #options: ScopedOptions & { prefix: string };

  constructor(client: RedisClientLike, options: ScopedOptions = {}) {
    this.#client = client;
    this.#options = { ...options, ...readKeyOptions(options, "a2a:tasks:") };
  }

  /** Replaces the task, and starts its `ttl` again. */
  save<Value extends { id: string }>(
    task: Value | { agentId: string; data: Value },
    context?: ServerCallContext,
  ): Promise<void>;
  save(taskId: string, task: object): Promise<void>;
  async save(
    first: string | { id: string } | { agentId: string; data: { id: string } },
    second?: object,
  ): Promise<void> {
    if (typeof first === "string") return this.#save(scopeOf(), first, second);
    if (!("id" in first)) return this.#save([first.agentId], first.data?.id, first.data);
    return this.#save(this.#scope(second as ServerCallContext | undefined), first.id, first);
  }

  load(taskId: string, context?: ServerCallContext): Promise<TaskLoadResult>;
  load<Value>(task: { agentId: string; taskId: string }): Promise<Value | undefined>;
  async load(which: string | { agentId: string; taskId: string }, context?: ServerCallContext): Promise<unknown> {
    const [scope, id] = typeof which === "string" ? [this.#scope(context), which] : [[which.agentId], which.taskId];
    const text = isKey(id) && (await this.#run<string | null>(LOAD, scope, { id }));
    return text ? fromDocument(text) : undefined;
  }

  /** `load`, for data of your own type. */
  get<Value = Task>(taskId: string, context?: ServerCallContext): Promise<Value | undefined> {
    return this.load(taskId, context) as Promise<Value | undefined>;
  }

  /** Says whether there was such a task. */
  async delete(taskId: string, context?: ServerCallContext): Promise<boolean> {
    return isKey(taskId) && (await this.#run(DELETE, this.#scope(context), { id: taskId })) === 1;
  }

  listTaskIds(context?: ServerCallContext): Promise<string[]> {
    return this.#run(LIST_IDS, this.#scope(context), {});
  }

  /** The latest status first. It reads one page, however many tasks there are. */
  async list(query: Partial<ListTasksRequest> = {}, context?: ServerCallContext): Promise<ListTasksResponse> {
    const { pageSize = 50, includeArtifacts } = query;
    checkInteger("pageSize", pageSize, 1);
    const input = { ...toRange(query), limit: pageSize + 1 };
    const [totalSize, ...found] = await this.#run<[number, ...string[]]>(LIST, this.#scope(context), input);
    const texts = found.slice(0, pageSize * 2).filter((text, at) => at % 2 === 1 && text !== "");
    const tasks = texts.map(fromDocument<Task>).map((task) => (includeArtifacts ? task : { ...task, artifacts: [] }));
    const last = found.length > pageSize * 2 ? found[pageSize * 2 - 2] : undefined;
    return { tasks, pageSize, totalSize, nextPageToken: Buffer.from(last ?? "").toString("base64url") };
  }

  async #save(scope: string[], id: string, task: object | undefined): Promise<void> {
    checkKey("The task id", id);
    if (typeof task !== "object" || task === null)
      throw new KeelsonError("OPTION_INVALID", `Task "${id}" must be an object.`);
    await this.#run(SAVE, scope, { ...toDocument(id, task), ttl: this.#options.ttl });
  }

  #scope(context?: ServerCallContext): string[] {
    return context ? scopeOf(context, this.#options.ownerResolver) : scopeOf();
  }

  async #run<Reply>(script: Script, scope: string[], input: object): Promise<Reply> {
    const key = slotKey(this.#options.prefix, ...scope);
    return runScript<Reply>(this.#client, script, key, { ...input, json: this.json }).catch((cause) => {
      if (!messageOf(cause).includes("the JSON module is missing")) throw cause;
      const advice = "RedisJSONTaskStore needs Redis 8 or the RedisJSON module. RedisTaskStore works on any Redis.";
      throw new KeelsonError("REDIS_JSON_MISSING", advice, { cause });
    });
  }
}

/** The same, with each task as a JSON document `{ form, task }` that other tools can query. */
export class RedisJSONTaskStore extends RedisTaskStore {
  protected override readonly json = true;
}
