import { workflowCrashSuite } from "@keelson/storage-suites";
import { dropSchema, postgresForTests, uniqueName } from "@keelson/test-servers";
import { afterAll, onTestFinished } from "vitest";
import { PostgreSQLMemoryAdapter } from "./index.ts";

const server = await postgresForTests();
afterAll(() => server.dispose());

workflowCrashSuite({
  module: new URL("index.ts", import.meta.url).href,
  Adapter: PostgreSQLMemoryAdapter,
  createOptions() {
    const schema = uniqueName();
    onTestFinished(() => dropSchema(server.url, schema));
    return { connection: server.url, schema };
  },
});
