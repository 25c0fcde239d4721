export interface PackageRule {
  /** The Keelson packages it builds on directly. What those build on is allowed too. */
  buildsOn: string[];
  /** Set where the package must also load on runtimes that have no `node:` modules. */
  portable?: boolean;
}

export const rules: Record<string, PackageRule> = {
  core: { buildsOn: [], portable: true },
  "sql-store": { buildsOn: ["core"] },
  "libsql-memory": { buildsOn: ["sql-store"] },
  "postgres-memory": { buildsOn: ["sql-store"] },
  "redis-store": { buildsOn: ["core"] },
  bullmq: { buildsOn: ["core"] },
  "server-core": { buildsOn: ["core"] },
  "server-hono": { buildsOn: ["server-core"] },
  "server-elysia": { buildsOn: ["server-core"] },
  "a2a-server": { buildsOn: ["core"] },
  "artifact-graph": { buildsOn: ["a2a-server"] },
  "a2a-openai": { buildsOn: ["a2a-server"] },
  mcp: { buildsOn: ["core"] },
  compose: { buildsOn: ["core"] },
  rag: { buildsOn: ["core"] },
  scorers: { buildsOn: ["core"] },
  evals: { buildsOn: ["core"] },
  observability: { buildsOn: ["core"] },
  console: { buildsOn: [] },
  cli: { buildsOn: ["evals"] },
  testing: { buildsOn: ["core"] },
};

/** Every user installs these, so the list grows only by decision. */
export const coreLibraries = ["ai", "zod", "@opentelemetry/api", "devalue", "croner"];

/** The AI SDK does not keep `ai/internal` stable, so one file takes the risk. */
export const sdkInternalsFile = "core/src/model/sdk-internals.ts";
