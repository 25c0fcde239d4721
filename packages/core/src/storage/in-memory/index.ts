export { InMemoryStorageAdapter, type InMemoryStorageOptions } from "./in-memory-storage-adapter.ts";
export { InMemoryVectorAdapter, type InMemoryVectorOptions } from "./in-memory-vector-adapter.ts";
