import type { StorageAdapter, VectorAdapter } from "@keelson/core";

const WRITES = new Set(["put", "delete", "storeBatch", "deleteBatch"]);

/** The same stores, with `before` awaited ahead of every write. */
export function watched(storage: StorageAdapter, vector: VectorAdapter, before: () => unknown) {
  const watch = <Store extends object>(store: Store) =>
    new Proxy(store, {
      get:
        (target, name: string) =>
        async (...args: unknown[]) => {
          if (WRITES.has(name)) await before();
          return Reflect.apply(Reflect.get(target, name) as () => unknown, target, args);
        },
    });
  return { storage: { ...storage, records: watch(storage.records) }, vector: watch(vector) };
}

/** A Markdown file with a section, and so a chunk, for each word. */
export const manual = (...words: string[]) => ({
  id: "manual.md",
  content: words.map((word) => `# On ${word}\n\nEverything about ${word}.`).join("\n\n"),
});
