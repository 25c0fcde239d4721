import { z } from "zod/v4";
import { operation, toMemory } from "./shared-memory.ts";
import { digest, type SharedMemoryConfig, shelves } from "./shelf.ts";

const key = z.string().min(1);

export function keyValueMemory(config: SharedMemoryConfig) {
  const shelfOf = shelves<{ key: string; value: string }>("key-value", config);
  return toMemory({
    remember: operation(
      "remember",
      "Stores a value under a key, replacing what was there.",
      z.object({ key, value: z.string() }),
      async (item, caller) => {
        await (await shelfOf(caller)).put(await digest(item.key), item);
        return { key: item.key };
      },
    ),
    recall: operation(
      "recall",
      "Reads the value under a key. With no key, lists the latest entries.",
      z.object({ key: key.optional(), limit: z.int().min(1).max(1000).default(20) }),
      async ({ key, limit }, caller) => {
        const shelf = await shelfOf(caller);
        if (key === undefined) return { items: await shelf.list(limit) };
        const item = await shelf.get(await digest(key));
        return { items: item ? [item] : [] };
      },
    ),
    forget: operation("forget", "Deletes the value under a key.", z.object({ key }), async ({ key }, caller) => ({
      forgotten: Number(await (await shelfOf(caller)).delete(await digest(key))),
    })),
  });
}
