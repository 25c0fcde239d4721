import { workflowCrashSuite } from "@keelson/storage-suites";
import { LibSQLMemoryAdapter } from "./index.ts";
import { tempFile } from "./temp-file.fixture.ts";

const module = new URL("index.ts", import.meta.url).href;

workflowCrashSuite({ module, Adapter: LibSQLMemoryAdapter, createOptions: () => ({ url: tempFile().url }) });
