import { abortable } from "../async/abortable.ts";
import { checkChoice } from "../errors/check-choice.ts";
import { KeelsonError } from "../errors/keelson-error.ts";
import { createLogger } from "../logging/create-logger.ts";
import type { Logger } from "../logging/logger.ts";
import { InMemoryRateLimitStore } from "./in-memory-rate-limit-store.ts";
import {
  type RateLimitConfig,
  type RateLimitOptions,
  type RateLimitScope,
  type RateLimitStats,
  toRule,
} from "./rate-limit-config.ts";
import { RateLimitExceededError } from "./rate-limit-exceeded-error.ts";
import type { RateLimitDecision, RateLimitRule, RateLimitStore } from "./rate-limit-store.ts";
import { WaitingLine } from "./waiting-line.ts";

interface Limit {
  options: RateLimitOptions;
  rule: RateLimitRule;
}

/** One agent's limits. */
export class RateLimiter {
  readonly #agentId: string;
  readonly #store: RateLimitStore;
  readonly #limits = new Map<RateLimitScope, Limit>();
  readonly #lines = new Map<string, WaitingLine>();

  constructor(config: RateLimitConfig, agentId: string) {
    const { llm, tools = {}, store = new InMemoryRateLimitStore() } = config;
    for (const name in config) checkChoice("A key of rateLimits", name, ["llm", "tools", "store"]);
    if (!store.take)
      throw new KeelsonError("OPTION_INVALID", "rateLimits.store must be a store, such as a RedisRateLimitStore.");
    this.#agentId = agentId;
    this.#store = store;
    if (llm) this.#limits.set("llm", { options: llm, rule: toRule("rateLimits.llm", llm) });
    for (const [name, options] of Object.entries(tools))
      this.#limits.set(`tool:${name}`, { options, rule: toRule(`rateLimits.tools.${name}`, options) });
  }

  /** Resolves when the request may go ahead. Rejects with `RateLimitExceededError`, or the signal's reason. */
  async acquire(scope: RateLimitScope, call: { userId?: string; signal: AbortSignal; logger?: Logger }): Promise<void> {
    const limit = this.#limits.get(scope);
    if (!limit) return;
    const { userId, signal } = call;
    const { options, rule } = limit;
    signal.throwIfAborted();
    const key = this.#keyOf(scope, limit, userId);
    // While others wait, a newcomer only looks, so that it cannot take the room that is opening for them.
    const cost = this.#lines.has(key) ? 0 : 1;
    const decision = await abortable(this.#store.take(key, rule, cost), signal);
    if (decision.allowed && cost === 1) return;

    const stats = this.#statsOf(key, rule, decision);
    void (async () => options.onLimitExceeded?.({ scope, stats, agentId: this.#agentId, userId }))().catch((error) =>
      (call.logger ?? createLogger()).error("onLimitExceeded failed.", { scope, error }),
    );
    const { retryAfterMs } = decision;
    if (options.onExceeded !== "delay" || stats.waiting >= (options.maxQueueSize ?? 1000))
      throw new RateLimitExceededError({ scope, stats, retryAfterMs });

    const line =
      this.#lines.get(key) ??
      new WaitingLine(
        () => this.#store.take(key, rule, 1),
        retryAfterMs,
        () => this.#lines.delete(key),
      );
    this.#lines.set(key, line);
    await line.join(signal);
  }

  /** Counts nothing. Undefined for a scope with no limit. */
  async stats(scope: RateLimitScope, userId?: string): Promise<RateLimitStats | undefined> {
    const limit = this.#limits.get(scope);
    if (!limit) return undefined;
    const key = this.#keyOf(scope, limit, userId);
    return this.#statsOf(key, limit.rule, await this.#store.take(key, limit.rule, 0));
  }

  /** The strategy and window are in the key because a counter kept under one means nothing under another. */
  #keyOf(scope: RateLimitScope, { options, rule }: Limit, userId?: string): string {
    return JSON.stringify([this.#agentId, scope, rule.strategy, rule.windowMs, options.perUser ? userId : null]);
  }

  #statsOf(key: string, { limit }: RateLimitRule, { remaining, resetAfterMs }: RateLimitDecision): RateLimitStats {
    return { limit, remaining, resetAt: new Date(Date.now() + resetAfterMs), waiting: this.#lines.get(key)?.size ?? 0 };
  }
}
