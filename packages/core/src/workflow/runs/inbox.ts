import { sleep } from "../../async/sleep.ts";
import type { EventStore, StoredEvent } from "../../storage/event-store.ts";
import { type Signal, signalLog } from "./run-logs.ts";
import type { Segment } from "./segment.ts";

const RETRY_MS = 1000;

/** Brings a run's signals to the segment that drives it. One that comes too late is left for the next segment. */
export class Inbox {
  /** The number of the last signal that was obeyed or passed over. */
  last: number;
  readonly #events: EventStore;
  readonly #segment: Segment;
  #listening?: AbortController;

  constructor(events: EventStore, segment: Segment) {
    this.#events = events;
    this.#segment = segment;
    this.last = segment.run.data.signals;
  }

  async read(): Promise<void> {
    for (const signal of await this.#events.read<Signal>(signalLog(this.#segment.run.id), { after: this.last }))
      this.#obey(signal);
  }

  /** Never rejects. An outage only delays a signal, and must not cut off the steps in flight. */
  async listen(): Promise<void> {
    if (this.#listening) return;
    this.#listening = new AbortController();
    const { signal } = this.#listening;
    const { run, logger } = this.#segment;
    while (!signal.aborted) {
      try {
        for await (const event of this.#events.follow<Signal>(signalLog(run.id), { after: this.last, signal }))
          this.#obey(event);
        return;
      } catch (error) {
        logger.warn("A run cannot hear requests to cancel, suspend or resume it, and will try again.", { error });
        await sleep(RETRY_MS, signal).catch(() => {});
      }
    }
  }

  close(): void {
    this.#listening?.abort();
  }

  #obey({ seq, data: signal }: StoredEvent<Signal>): void {
    const segment = this.#segment;
    const { history } = segment;
    if (!segment.isWalking || seq <= this.last) return;
    this.last = seq;
    if (history.signals.has(seq)) return;
    if (signal.type === "cancel") segment.cancel(signal.reason);
    else if (signal.type === "suspend") segment.suspend(signal.reason, seq);
    else if (signal.type === "answer" && history.questions.get(signal.path)?.position === signal.position) {
      segment.record({ type: "answer", path: signal.path, text: signal.text, signal: seq });
      segment.strands.recheck();
    }
  }
}
