import { abortable } from "@keelson/core/adapter";

type Produce<Item> = (emit: (item: Item) => Promise<void>, signal: AbortSignal) => Promise<void>;

/** Yields what concurrent producers emit. Each waits until its item is consumed, and all are aborted if the reader leaves. */
export async function* asGenerator<Item>(produce: Produce<Item>, outer?: AbortSignal): AsyncGenerator<Item, void> {
  const left = new AbortController();
  const signal = outer ? AbortSignal.any([outer, left.signal]) : left.signal;
  let offered: { item: Item; taken: () => void }[] = [];
  let batch: typeof offered = [];
  let wake = () => {};
  let ended = false;
  const emit = (item: Item) =>
    new Promise<void>((taken) => {
      if (signal.aborted) return taken();
      offered.push({ item, taken });
      wake();
    });
  const producing = produce(emit, signal);
  const end = () => {
    ended = true;
    wake();
  };
  producing.then(end, end);
  try {
    while (offered.length > 0 || !ended) {
      if (offered.length === 0) await abortable(new Promise<void>((resolve) => (wake = resolve)), signal);
      [batch, offered] = [offered, []];
      for (const { item, taken } of batch) {
        yield item;
        taken();
      }
    }
    await producing;
  } finally {
    left.abort();
    for (const { taken } of [...batch, ...offered]) taken();
  }
}
