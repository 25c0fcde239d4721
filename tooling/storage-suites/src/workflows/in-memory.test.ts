import { InMemoryStorageAdapter } from "@keelson/core";
import { workflowCrashSuite } from "./crash-suite.ts";

workflowCrashSuite({ Adapter: InMemoryStorageAdapter, createOptions: () => ({}) });
