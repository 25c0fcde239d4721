import { checkInteger } from "../errors/check-number.ts";
import { type Counter, counters } from "./counters.ts";
import type { RateLimitDecision, RateLimitRule, RateLimitStore } from "./rate-limit-store.ts";

/** Counters for one process. It always keeps the `maxKeys` most recently used, and never more than twice that. */
export class InMemoryRateLimitStore implements RateLimitStore {
  readonly #maxKeys: number;
  #recent = new Map<string, Counter>();
  #older = new Map<string, Counter>();

  constructor({ maxKeys = 50_000 }: { maxKeys?: number } = {}) {
    checkInteger("maxKeys", maxKeys, 1);
    this.#maxKeys = maxKeys;
  }

  async take(key: string, rule: RateLimitRule, cost: 0 | 1): Promise<RateLimitDecision> {
    const counter = this.#recent.get(key) ?? this.#older.get(key) ?? counters[rule.strategy]();
    if (cost) this.#recent.set(key, counter);
    if (this.#recent.size >= this.#maxKeys) [this.#older, this.#recent] = [this.#recent, new Map()];
    return counter(rule, cost, Date.now());
  }
}
