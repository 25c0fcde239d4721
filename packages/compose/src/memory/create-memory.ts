import { checkChoice } from "@keelson/core/adapter";
import { graphMemory } from "./graph-memory.ts";
import { keyValueMemory } from "./key-value-memory.ts";
import type { SharedMemory } from "./shared-memory.ts";
import type { SharedMemoryConfig } from "./shelf.ts";
import { type VectorMemoryConfig, vectorMemory } from "./vector-memory.ts";

export type KeyValueMemory = ReturnType<typeof keyValueMemory>;
export type VectorMemory = ReturnType<typeof vectorMemory>;
export type GraphMemory = ReturnType<typeof graphMemory>;

/** A memory that several agents can write and read, through the tools `remember`, `recall` and `forget`. */
export function createMemory(options: { type: "key-value"; config?: SharedMemoryConfig }): KeyValueMemory;
export function createMemory(options: { type: "vector"; config: VectorMemoryConfig }): VectorMemory;
export function createMemory(options: { type: "graph"; config?: SharedMemoryConfig }): GraphMemory;
export function createMemory({ type, config = {} }: { type: string; config?: SharedMemoryConfig }): SharedMemory {
  checkChoice("type", String(type), ["key-value", "vector", "graph"]);
  if (type === "vector") return vectorMemory(config as VectorMemoryConfig);
  return type === "graph" ? graphMemory(config) : keyValueMemory(config);
}
