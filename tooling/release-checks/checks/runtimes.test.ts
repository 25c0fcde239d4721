import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "rolldown";
import { afterAll, beforeAll, expect, inject, it, onTestFinished, vi } from "vitest";
import { emptyProject, npmInstall, program, root, run } from "./workspace.ts";

/** It has no compatibility flag for Node, and no network to reach out on. */
const WORKERD_CONFIG = `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [
    (name = "main", worker = (modules = [(name = "worker", esModule = embed "bundle.js")], compatibilityDate = "2025-09-01")),
    (name = "internet", network = (allow = [])),
  ],
  sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
);`;

const project = emptyProject({
  "counting-agent.js": program("counting-agent.js"),
  "worker.js": program("worker.js"),
  "once.js": 'import worker from "./worker.js"; console.log(await (await worker.fetch()).text());',
  "config.capnp": WORKERD_CONFIG,
});
const binary = (name) => join(project.folder, "node_modules/.bin", name);
let bundle = { code: "", moduleIds: [], imports: [] };

beforeAll(async () => {
  await npmInstall(project.folder, inject("tarballs").core, "zod", "bun", "workerd");
  const output = { file: join(project.folder, "bundle.js"), minify: true, codeSplitting: false };
  const resolve = { conditionNames: ["workerd", "worker", "browser", "import"] };
  [bundle] = (await build({ input: join(project.folder, "worker.js"), platform: "browser", resolve, output })).output;
});
afterAll(project[Symbol.dispose]);

it("answers with a tool on Bun", async () => {
  expect(await run(project.folder, binary("bun"), "--no-install", "once.js")).toBe("sum 2\n");
});

it("serves with Elysia on Bun, through the suite that is skipped where there is no Bun", async () => {
  vi.stubEnv("PATH", binary("") + delimiter + process.env.PATH);
  onTestFinished(() => void vi.unstubAllEnvs());
  const report = await run(
    root,
    process.execPath,
    "node_modules/vitest/vitest.mjs",
    "run",
    "bun.test",
    "--reporter=tap-flat",
  );
  expect(report).toMatch(/^ok \d+ .*Elysia on Bun/m);
  expect(report).not.toContain("SKIP");
});

it("answers with a tool, and remembers, on workerd", async () => {
  const server = spawn(binary("workerd"), ["serve", "config.capnp", "--control-fd=3"], {
    cwd: project.folder,
    stdio: ["ignore", "inherit", "inherit", "pipe"],
  });
  onTestFinished(() => server.kill("SIGKILL"));
  const { port } = JSON.parse(await once(server.stdio[3], "data"));
  const ask = async () => (await fetch(`http://127.0.0.1:${port}/`)).text();
  expect([await ask(), await ask()]).toEqual(["sum 2", "sum 3"]);
});

it("bundles an agent and a tool within 300 KB gzipped, with no driver, tokenizer or Node module", () => {
  const kilobytes = gzipSync(readFileSync(join(project.folder, "bundle.js"))).length / 1000;
  console.log(`The bundle is ${Math.round(bundle.code.length / 1000)} KB, and ${Math.round(kilobytes)} KB gzipped.`);
  const libraries = new Set(
    bundle.moduleIds.flatMap((id) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(id)?.[1] ?? []),
  );
  expect(
    [...libraries].filter(
      (name) =>
        !/^(@keelson\/core|ai|@ai-sdk\/.+|zod|devalue|croner|@opentelemetry\/api|@vercel\/oidc|@workflow\/serde|eventsource-parser)$/.test(
          name,
        ),
    ),
  ).toEqual([]);
  expect(bundle.imports).toEqual([]);
  expect(kilobytes).toBeLessThanOrEqual(300);
});

it("loads core from a handful of files, which is what keeps its import quick", async () => {
  const hook = `import { registerHooks } from "node:module";
    let count = 0;
    registerHooks({ load: (url, context, next) => ((count += url.includes("/@keelson/")), next(url, context)) });
    await import("@keelson/core");
    console.log(count);`;
  expect(
    Number(await run(project.folder, process.execPath, "--input-type=module", "--eval", hook)),
  ).toBeLessThanOrEqual(5);
});
