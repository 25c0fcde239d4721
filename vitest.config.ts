import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{packages,examples,tooling}/*/src/**/*.test.ts", "{scripts,website/checks}/*.test.ts"],
    globalSetup: "tooling/test-servers/src/report-missing-redis.ts",
    // Much of a test's time is spent waiting for a server, so even two cores run two at once.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    // Tests start real servers and processes. The limits only catch a hang; no test measures speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
    // Other packages load from dist/ as Node itself would load them.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
  },
});
