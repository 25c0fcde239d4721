import { embedMany } from "ai";
import type { MemoryOptions } from "./memory-options.ts";

export type Embedder = (texts: string[], signal?: AbortSignal) => Promise<number[][]>;

/** Embedding models take about 8,000 tokens, and refuse more. */
const MAX_CHARACTERS = 8000;

function cached(embed: Embedder, size: number, ttlMs: number): Embedder {
  const cache = new Map<string, { vector: number[]; until: number }>();
  return async (texts, signal) => {
    const now = Date.now();
    const entries = new Map(texts.map((text) => [text, cache.get(text)]));
    const missing = [...entries].filter(([, entry]) => !entry || entry.until <= now).map(([text]) => text);
    const vectors = missing.length > 0 ? await embed(missing, signal) : [];
    for (const [index, text] of missing.entries())
      entries.set(text, { vector: vectors[index] ?? [], until: now + ttlMs });
    // A Map keeps the order of insertion, so its first key is the one used longest ago.
    for (const [text, entry] of entries) {
      cache.delete(text);
      if (entry) cache.set(text, entry);
    }
    for (const text of cache.keys()) {
      if (cache.size <= size) break;
      cache.delete(text);
    }
    return texts.map((text) => entries.get(text)?.vector ?? []);
  };
}

export function createEmbedder(model: NonNullable<MemoryOptions["embedding"]>, options: MemoryOptions): Embedder {
  const direct: Embedder = async (values, abortSignal) =>
    typeof model === "object" && "embedBatch" in model
      ? model.embedBatch(values)
      : (await embedMany({ model, values, abortSignal })).embeddings;
  const embed = options.enableCache ? cached(direct, options.cacheSize ?? 1000, options.cacheTTL ?? 3_600_000) : direct;
  return (texts, signal) =>
    embed(
      texts.map((text) => text.slice(0, MAX_CHARACTERS).toWellFormed()),
      signal,
    );
}
