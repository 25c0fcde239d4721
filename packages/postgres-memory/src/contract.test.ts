import { dropSchema, postgresForTests, uniqueName } from "@keelson/test-servers";
import { storageContract } from "@keelson/testing/contract";
import { afterAll, describe, it } from "vitest";
import { PostgreSQLMemoryAdapter } from "./index.ts";

const server = await postgresForTests();
afterAll(() => server.dispose());

storageContract({
  describe,
  it,
  createDatabase() {
    const schema = uniqueName();
    return {
      // No poll comes in time, so these tests pass only if notices do.
      open: () =>
        new PostgreSQLMemoryAdapter({ connection: server.url, schema, pollIntervalMs: 3_600_000, timeoutMs: 60_000 }),
      drop: () => dropSchema(server.url, schema),
    };
  },
});
