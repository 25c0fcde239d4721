import type { Chunk } from "../chunk.ts";

export const words = { countTokens: (text: string) => text.match(/\S+/g)?.length ?? 0 };
export const bytes = { countTokens: (text: string) => Buffer.byteLength(text) };

export const contents = (chunks: Chunk[]) => chunks.map(({ content }) => content);
export const withPaths = (chunks: Chunk[]) =>
  chunks.map(({ content, metadata }) => [metadata.path?.join("/"), content]);
