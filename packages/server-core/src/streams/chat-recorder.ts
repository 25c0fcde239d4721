import type { Logger } from "@keelson/core";
import { type ChatPlace, END, LEASE_MS, LIVE_STREAMS } from "./chat-place.ts";

/** Writes one chat stream to the event store, and listens there for a request to stop it. */
export class ChatRecorder {
  readonly streamId = crypto.randomUUID().slice(0, 8);
  readonly #place: ChatPlace;
  readonly #ttlMs: number;
  readonly #logger: Logger;
  readonly #closed = new AbortController();
  #renewal?: ReturnType<typeof setInterval>;
  #unwritten: unknown[] = [];
  #writes: Promise<void> = Promise.resolve();
  #broken = false;

  constructor(place: ChatPlace, ttlMs: number, logger: Logger) {
    this.#place = place;
    this.#ttlMs = ttlMs;
    this.#logger = logger;
  }

  /** From here on, any instance can find the stream and stop it. */
  async open(onStop: () => void): Promise<void> {
    await this.#lease();
    this.#renewal = setInterval(() => this.#inTurn(() => this.#renew()), LEASE_MS / 3);
    this.#awaitStop(onStop).catch((error) => this.#logger.error("A chat can no longer be stopped.", { error }));
  }

  /** Chunks that arrive during one write go together in the next, so the store never slows the model. */
  async record(chunks: AsyncIterable<unknown> | unknown[]): Promise<void> {
    try {
      for await (const chunk of chunks) this.#add(chunk);
      this.#add(END);
    } finally {
      clearInterval(this.#renewal);
      this.#closed.abort();
      // The end is written before the record goes, so a reader that finds neither knows that the writer was lost.
      this.#inTurn(() => this.#place.storage.records.delete(LIVE_STREAMS, this.#place.recordId(this.streamId)));
      await this.#writes;
    }
  }

  #add(event: unknown): void {
    if (this.#broken || this.#unwritten.push(event) > 1) return;
    this.#inTurn(async () => {
      try {
        if (!this.#broken) await this.#append(this.#unwritten.splice(0));
      } catch (error) {
        // Whether the write happened is unknown, and to go on could leave a gap or a repeat.
        this.#broken = true;
        throw error;
      }
    });
  }

  #inTurn(write: () => Promise<unknown>): void {
    const report = (error: unknown) => this.#logger.error("A resumable chat could not be recorded.", { error });
    this.#writes = this.#writes.then(write).then(() => {}, report);
  }

  #append(events: unknown[]): Promise<number> {
    const { storage, owner } = this.#place;
    // While the stream is live, its log must last from one renewal to the next.
    const ttlMs = events.at(-1) === END ? this.#ttlMs : this.#ttlMs + LEASE_MS;
    return storage.events.append(this.#place.chunkLog(this.streamId), events, { owner, ttlMs });
  }

  #lease(): Promise<unknown> {
    const { storage, owner, key } = this.#place;
    const record = { id: this.#place.recordId(this.streamId), value: this.streamId, owner, labels: { place: key } };
    return storage.records.put(LIVE_STREAMS, { ...record, expiresAt: Date.now() + LEASE_MS });
  }

  #renew(): Promise<unknown> {
    return Promise.all([this.#lease(), this.#append([])]);
  }

  async #awaitStop(onStop: () => void): Promise<void> {
    const log = this.#place.stopLog(this.streamId);
    for await (const _ of this.#place.storage.events.follow(log, { signal: this.#closed.signal })) return onStop();
  }
}
