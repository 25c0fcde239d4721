import { KeelsonError } from "@keelson/core";
import { context, ROOT_CONTEXT } from "@opentelemetry/api";

const BATCH_SIZE = 256;
/** In characters. Prompts can be large, so a count alone does not bound the memory. */
const MAX_WEIGHT = 32_000_000;

export interface WriteQueueOptions<Item> {
  flushIntervalMs: number;
  maxQueueSize: number;
  /** Must be safe to repeat with the same batch. */
  write(batch: Item[]): Promise<void>;
  /** Called once for each stretch of trouble. */
  warn(message: string, error?: unknown): void;
}

/** Takes items without ever making their sender wait, and writes them in batches, one batch at a time. */
export class WriteQueue<Item extends { weight: number }> {
  dropped = 0;
  readonly #options: WriteQueueOptions<Item>;
  #waiting: Item[] = [];
  /** Being written, or kept as it is for another try. */
  #batch: Item[] = [];
  #weight = 0;
  #accepted = 0;
  #writing?: Promise<void>;
  #timer?: NodeJS.Timeout;
  #unavailable = false;
  #warned = false;
  #closed = false;

  constructor(options: WriteQueueOptions<Item>) {
    this.#options = options;
  }

  get size(): number {
    return this.#waiting.length + this.#batch.length;
  }

  push(item: Item): void {
    if (this.#closed) return;
    if (this.size >= this.#options.maxQueueSize || this.#weight > MAX_WEIGHT) {
      this.dropped++;
      this.#warn("are being dropped, because storage does not keep up");
      return;
    }
    this.#accepted++;
    this.#weight += item.weight;
    const count = this.#waiting.push(item);
    const batchSize = Math.min(BATCH_SIZE, Math.ceil(this.#options.maxQueueSize / 4));
    if (this.#unavailable || this.#writing) return;
    // A loop of calls that never waits for I/O lets no timer fire.
    if (count >= 2 * batchSize || this.#weight > MAX_WEIGHT / 2) this.#writeInBackground();
    else if (count === batchSize) this.#schedule(0);
    else if (!this.#timer) this.#schedule(this.#options.flushIntervalMs);
  }

  /** Writes what has been accepted so far. Rejects, keeping the rest, if storage cannot be reached. */
  async flush(): Promise<void> {
    const target = this.#accepted;
    while (this.#accepted - this.size < target) {
      this.#writing ??= context.with(ROOT_CONTEXT, () => this.#writeBatch());
      await this.#writing;
    }
  }

  /** Makes one last try, and drops what that leaves. */
  async close(): Promise<void> {
    this.#closed = true;
    await this.flush().catch(() => {});
    clearTimeout(this.#timer);
    this.dropped += this.size;
    this.#waiting = [];
    this.#batch = [];
  }

  #writeInBackground(): void {
    this.flush().catch(() => {});
  }

  #schedule(delayMs: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      this.#writeInBackground();
    }, delayMs);
    // A script that ends waits for its last batch, but not for a database to come back.
    if (this.#unavailable) this.#timer.unref();
  }

  async #writeBatch(): Promise<void> {
    // The sender goes on first.
    await undefined;
    if (this.#batch.length === 0) this.#batch = this.#waiting.splice(0, BATCH_SIZE);
    this.#unavailable = false;
    try {
      await this.#options.write(this.#batch);
      if (this.#waiting.length < BATCH_SIZE) this.#warned = false;
    } catch (error) {
      this.#unavailable = KeelsonError.is(error, "STORAGE_UNAVAILABLE");
      this.#warn(this.#unavailable ? "wait for storage, which cannot be reached" : "could not be stored", error);
      if (this.#unavailable) throw error;
      this.dropped += this.#batch.length;
    } finally {
      if (!this.#unavailable) for (const item of this.#batch.splice(0)) this.#weight -= item.weight;
      this.#writing = undefined;
      this.#planNext();
    }
  }

  #planNext(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (this.size === 0 || this.#closed) return;
    this.#schedule(this.size >= BATCH_SIZE && !this.#unavailable ? 0 : this.#options.flushIntervalMs);
  }

  #warn(message: string, error?: unknown): void {
    if (this.#warned) return;
    this.#warned = true;
    context.with(ROOT_CONTEXT, () => this.#options.warn(message, error));
  }
}
