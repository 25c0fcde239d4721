import { spawnSync } from "node:child_process";
import { elysiaServer } from "@keelson/server-elysia";
import { describe } from "vitest";
import { processSuite } from "./process-suite.ts";

const hasBun = spawnSync("bun", ["--version"]).status === 0;

describe.skipIf(!hasBun)("Elysia on Bun", () =>
  processSuite(elysiaServer, { module: "@keelson/server-elysia", execPath: "bun" }),
);
