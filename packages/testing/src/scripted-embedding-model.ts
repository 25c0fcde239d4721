import type { EmbeddingModelV4 } from "@ai-sdk/provider";

export interface ScriptedEmbeddingModel extends EmbeddingModelV4 {
  /** The texts of every call so far. */
  readonly calls: string[][];
}

function countWords(text: string, dimensions: number): number[] {
  const vector = new Array<number>(dimensions).fill(0);
  for (const word of text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []) {
    let hash = 0x811c9dc5;
    for (let at = 0; at < word.length; at++) hash = Math.imul(hash ^ word.charCodeAt(at), 0x01000193);
    const slot = (hash >>> 0) % dimensions;
    vector[slot] = (vector[slot] ?? 0) + 1;
  }
  return vector;
}

/** An embedding model that counts words, so texts are similar as far as they share words. It knows no meanings. */
export function scriptedEmbeddingModel({ dimensions = 256 }: { dimensions?: number } = {}): ScriptedEmbeddingModel {
  const calls: string[][] = [];
  return {
    specificationVersion: "v4",
    provider: "keelson.testing",
    modelId: "word-counts",
    maxEmbeddingsPerCall: 100,
    supportsParallelCalls: true,
    calls,
    async doEmbed({ values }) {
      calls.push(values);
      return { embeddings: values.map((text) => countWords(text, dimensions)), warnings: [] };
    },
  };
}
