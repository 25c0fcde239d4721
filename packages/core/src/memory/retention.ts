import { checkInteger } from "../errors/check-number.ts";
import type { Logger } from "../logging/logger.ts";
import { eraseConversations } from "./erase.ts";
import type { Memory } from "./memory.ts";

const HOUR_MS = 3_600_000;

/** Deletes old conversations. Turns set it off, so it needs no timer and also works where processes are short-lived. */
export class Retention {
  readonly #memory: Memory;
  readonly #maxAgeMs: number;
  #nextAt = 0;
  sweeping?: Promise<unknown>;

  constructor(memory: Memory, maxAgeMs: number) {
    checkInteger("retention.maxAgeMs", maxAgeMs ?? Number.NaN, 1);
    this.#memory = memory;
    this.#maxAgeMs = maxAgeMs;
  }

  sweep(): Promise<number> {
    return eraseConversations(this.#memory, { updatedBefore: new Date(Date.now() - this.#maxAgeMs) });
  }

  /** Sweeps in the background, at most once an hour or once per `maxAgeMs`. */
  sweepSoon(logger: Logger): void {
    if (Date.now() < this.#nextAt) return;
    this.#nextAt = Date.now() + Math.min(HOUR_MS, this.#maxAgeMs);
    this.sweeping = this.sweep().catch((error) => logger.error("Old conversations could not be deleted.", { error }));
  }
}
