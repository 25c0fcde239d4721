import { InMemoryStorageAdapter } from "@keelson/core";

/** Nothing in it outlives the process. */
export const storage = new InMemoryStorageAdapter();
