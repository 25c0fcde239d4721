import type { CallBudget } from "../agent/call-options.ts";
import { sleep } from "../async/sleep.ts";
import { KeelsonError } from "../errors/keelson-error.ts";

/** Holds one call, and through `parent` its supervisors, to their limits of tokens and time. */
export class Budget {
  readonly #maxTokens: number;
  readonly #call: AbortController;
  readonly #parent?: Budget;
  readonly #timer?: AbortController;
  #spent = 0;

  constructor({ maxTokens, maxDurationMs }: CallBudget = {}, call: AbortController, parent?: Budget) {
    this.#maxTokens = maxTokens ?? Number.POSITIVE_INFINITY;
    this.#call = call;
    this.#parent = parent;
    if (maxDurationMs === undefined) return;
    this.#timer = new AbortController();
    const exceed = () => this.#exceed(`ran longer than its budget of ${maxDurationMs} ms. Raise budget.maxDurationMs`);
    sleep(maxDurationMs, this.#timer.signal).then(exceed, () => {});
  }

  spend(tokens = 0): void {
    this.#spent += tokens;
    this.#parent?.spend(tokens);
  }

  /** Throws, and stops the call whose budget it is, if no further model call is allowed. */
  check(): void {
    this.#parent?.check();
    if (this.#spent < this.#maxTokens) return;
    throw this.#exceed(`used ${this.#spent} tokens of its budget of ${this.#maxTokens}. Raise budget.maxTokens`);
  }

  close(): void {
    this.#timer?.abort();
  }

  #exceed(what: string): KeelsonError {
    const error = new KeelsonError("BUDGET_EXCEEDED", `The call ${what}, or ask for less.`);
    this.#call.abort(error);
    return error;
  }
}
