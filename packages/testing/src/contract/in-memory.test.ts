import { InMemoryStorageAdapter, InMemoryVectorAdapter } from "@keelson/core";
import { describe, it } from "vitest";
import { storageContract, vectorContract } from "./index.ts";

const oneInstanceOf = (Adapter) => () => {
  const adapter = new Adapter();
  return { open: () => adapter };
};

storageContract({ describe, it, createDatabase: oneInstanceOf(InMemoryStorageAdapter) });
vectorContract({ describe, it, createDatabase: oneInstanceOf(InMemoryVectorAdapter) });
