export type IterableStream<T> = ReadableStream<T> & AsyncIterable<T>;

/** A Web stream over `source`. `for await` reads the source itself, which is several times faster. */
export function toStream<T>(source: AsyncIterator<T>): IterableStream<T> {
  const pull = async (controller: ReadableStreamDefaultController<T>) => {
    const { done, value } = await source.next();
    if (done) controller.close();
    else controller.enqueue(value);
  };
  // A generator that is waiting would hold `return` back, and with it whoever cancels.
  const cancel = () => void source.return?.().catch(() => {});
  const stream = new ReadableStream<T>({ pull, cancel }, { highWaterMark: 0 });
  return Object.defineProperty(stream, Symbol.asyncIterator, { value: () => source });
}
