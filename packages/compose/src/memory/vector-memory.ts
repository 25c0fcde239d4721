import { InMemoryVectorAdapter, KeelsonError, type VectorAdapter } from "@keelson/core";
import { type EmbeddingModel, embed } from "ai";
import { z } from "zod/v4";
import { operation, toMemory } from "./shared-memory.ts";
import { digest, type SharedMemoryConfig, shelves } from "./shelf.ts";

export interface VectorMemoryConfig extends SharedMemoryConfig {
  /** An AI SDK embedding model, or anything with an `embed` method. */
  embeddings: EmbeddingModel | { embed(text: string): Promise<number[]> };
  /** The lowest cosine similarity that is recalled. Default: 0.7. */
  similarityThreshold?: number;
  /** Default: this process's memory. Required with `storage`. */
  vector?: VectorAdapter;
}

export function vectorMemory(config: VectorMemoryConfig) {
  const { embeddings, similarityThreshold: threshold = 0.7, vector: vectors = new InMemoryVectorAdapter() } = config;
  const invalid = (need: string) => new KeelsonError("OPTION_INVALID", `A vector memory needs ${need}.`);
  if (!embeddings) throw invalid("config.embeddings, an embedding model");
  if (!(Math.abs(threshold) <= 1)) throw invalid("a similarityThreshold from -1 to 1");
  if (config.storage && !config.vector)
    throw invalid("config.vector beside config.storage, or a restart would lose its index");
  const shelfOf = shelves<{ id: string; content: string }>("vector", config);
  const embedText = async (value: string) =>
    typeof embeddings === "object" && "embed" in embeddings
      ? embeddings.embed(value)
      : (await embed({ model: embeddings, value })).embedding;

  return toMemory({
    remember: operation(
      "remember",
      "Stores a fact, to be found later by its meaning.",
      z.object({ content: z.string().min(1) }),
      async ({ content }, caller) => {
        const shelf = await shelfOf(caller);
        const id = await digest(content);
        await vectors.store(`${shelf.id}/${id}`, await embedText(content), {
          shelf: shelf.id,
          item: id,
          ...(shelf.owner && { userId: shelf.owner }),
        });
        const dropped = await shelf.put(id, { id, content });
        await vectors.deleteBatch(dropped.map((key) => `${shelf.id}/${key}`));
        return { id };
      },
    ),
    recall: operation(
      "recall",
      "Finds the stored facts that are closest in meaning to a query.",
      z.object({ query: z.string().min(1), limit: z.int().min(1).max(100).default(5) }),
      async ({ query, limit }, caller) => {
        const shelf = await shelfOf(caller);
        const matches = await vectors.search(await embedText(query), { limit, threshold, filter: { shelf: shelf.id } });
        // The text is only in the record, so a vector that outlives its record recalls nothing.
        const items = await Promise.all(matches.map(({ metadata }) => shelf.get(String(metadata?.item))));
        return { items: matches.flatMap(({ score }, index) => (items[index] ? { ...items[index], score } : [])) };
      },
    ),
    forget: operation(
      "forget",
      "Deletes a fact by the id that recall gave.",
      z.object({ id: z.string().regex(/^[\da-f]{24}$/) }),
      async ({ id }, caller) => {
        const shelf = await shelfOf(caller);
        const forgotten = Number(await shelf.delete(id));
        await vectors.delete(`${shelf.id}/${id}`);
        return { forgotten };
      },
    ),
  });
}
