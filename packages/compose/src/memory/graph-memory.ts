import { z } from "zod/v4";
import { operation, toMemory } from "./shared-memory.ts";
import { digest, type SharedMemoryConfig, type Shelf, shelves } from "./shelf.ts";

const name = z.string().trim().min(1);
const fact = z.object({ subject: name, relation: name, object: name });
type Fact = z.infer<typeof fact>;

/** Models are not consistent about letter case, so names match without it. */
const nameKey = (text: string) => digest(text.normalize().toLowerCase());

async function labelsOf(given: Partial<Fact>): Promise<Record<string, string>> {
  const entries = Object.entries(given).filter(([, text]) => text !== undefined);
  return Object.fromEntries(await Promise.all(entries.map(async ([field, text]) => [field, await nameKey(text)])));
}

/** Walks outwards, along links in both directions, so that the nearest facts come first. */
async function factsAround(shelf: Shelf<Fact>, entity: string, depth: number, limit: number): Promise<Fact[]> {
  const found = new Map<string, Fact>();
  const distances = new Map([[await nameKey(entity), 0]]);
  for (const [node, distance] of distances) {
    if (distance >= depth || found.size >= limit) break;
    for (const [near, far] of [
      ["subject", "object"],
      ["object", "subject"],
    ] as const) {
      for (const link of await shelf.list(limit, { [near]: node })) {
        found.set(JSON.stringify(link), link);
        const neighbour = await nameKey(link[far]);
        if (!distances.has(neighbour)) distances.set(neighbour, distance + 1);
      }
    }
  }
  return [...found.values()].slice(0, limit);
}

export function graphMemory(config: SharedMemoryConfig) {
  const shelfOf = shelves<Fact>("graph", config);
  return toMemory({
    remember: operation(
      "remember",
      'Stores a link between two things, such as "Ada", "works at", "Acme".',
      fact,
      async (link, caller) => {
        const labels = await labelsOf(link);
        await (await shelfOf(caller)).put(await digest(labels), link, labels);
        return link;
      },
    ),
    recall: operation(
      "recall",
      "Lists the links to and from a thing, and those up to `depth` steps away.",
      z.object({ entity: name, depth: z.int().min(1).max(5).default(1), limit: z.int().min(1).max(1000).default(50) }),
      async ({ entity, depth, limit }, caller) => ({
        items: await factsAround(await shelfOf(caller), entity, depth, limit),
      }),
    ),
    forget: operation(
      "forget",
      "Deletes a subject's links: all of them, or those with the given relation or object.",
      fact.partial({ relation: true, object: true }),
      async (pattern, caller) => ({ forgotten: await (await shelfOf(caller)).deleteWhere(await labelsOf(pattern)) }),
    ),
  });
}
