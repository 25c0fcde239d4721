import type { AgentStreamPart } from "./stream-part.ts";

/** A turn's parts so far. Any number of readers each go through it from the start, at their own pace. */
export class PartLog {
  readonly parts: AgentStreamPart[] = [];
  ended = false;
  #change?: PromiseWithResolvers<void>;

  add(part: AgentStreamPart): void {
    this.parts.push(part);
    this.#wake();
  }

  end(): void {
    this.ended = true;
    this.#wake();
  }

  /** Resolves at the next part, or at the end. */
  changed(): Promise<void> {
    this.#change ??= Promise.withResolvers();
    return this.#change.promise;
  }

  #wake(): void {
    this.#change?.resolve();
    this.#change = undefined;
  }
}

/** Reads the log through `pick`, which gives the reader's item for a part, or `undefined` to skip it. */
export function readLog<T>(log: PartLog, pick: (part: AgentStreamPart) => T | undefined): AsyncIterableIterator<T> {
  let index = 0;
  // Written by hand, as an async generator takes several times as many promises per item.
  const next = async (): Promise<IteratorResult<T>> => {
    for (;;) {
      while (index < log.parts.length) {
        const value = pick(log.parts[index++] as AgentStreamPart);
        if (value !== undefined) return { done: false, value };
      }
      if (log.ended) return { done: true, value: undefined };
      await log.changed();
    }
  };
  const iterator: AsyncIterableIterator<T> = { next, [Symbol.asyncIterator]: () => iterator };
  return iterator;
}
