import { storageContract, vectorContract } from "@keelson/testing/contract";
import { describe, it } from "vitest";
import { startHranaServer } from "./hrana-server.fixture.ts";
import { LibSQLMemoryAdapter, LibSQLVectorAdapter } from "./index.ts";
import { tempFile } from "./temp-file.fixture.ts";

const places = {
  "in a file": async () => ({ url: tempFile().url }),
  "over HTTP": async () => ({ url: (await startHranaServer("token")).url, authToken: "token", pollIntervalMs: 20 }),
};

describe.each(Object.entries(places))("%s", (_, createOptions) => {
  const databaseFor = (Adapter) => async () => {
    const options = await createOptions();
    return { open: () => new Adapter(options) };
  };
  storageContract({ describe, it, createDatabase: databaseFor(LibSQLMemoryAdapter) });
  vectorContract({ describe, it, createDatabase: databaseFor(LibSQLVectorAdapter) });
});
