import { toError } from "../../errors/message-of.ts";
import type { EventStore, StoredEvent } from "../../storage/event-store.ts";
import { type Signal, signalLog } from "./run-logs.ts";
import type { Segment } from "./segment.ts";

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

  /** Never rejects: a run that cannot hear a cancel stops. */
  async listen(): Promise<void> {
    if (this.#listening) return;
    this.#listening = new AbortController();
    const query = { after: this.last, signal: this.#listening.signal };
    try {
      for await (const signal of this.#events.follow<Signal>(signalLog(this.#segment.run.id), query))
        this.#obey(signal);
    } catch (error) {
      this.#segment.stop.stop(toError(error));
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
    else if (history.questions.get(signal.path)?.position === signal.position) {
      segment.record({ type: "answer", path: signal.path, text: signal.text, signal: seq });
      segment.strands.recheck();
    }
  }
}
