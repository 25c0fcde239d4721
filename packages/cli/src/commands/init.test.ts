import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { canStartRedis, startPostgres, startRedis } from "@keelson/test-servers";
import { expect, it, onTestFinished } from "vitest";

const cli = join(import.meta.dirname, "../..");
const node = (cwd, ...args) => promisify(execFile)(process.execPath, args, { cwd, env: {} });
const init = (cwd, ...args) => node(cwd, join(cli, "bin/keelson.js"), "init", ...args);

function emptyFolder() {
  const folder = mkdtempSync(join(tmpdir(), "keelson-init-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** A new app that can load what its package.json lists, and nothing else. The release checks install one with npm. */
async function newApp(...flags) {
  const app = emptyFolder();
  await init(app, ".", ...flags);
  const { dependencies, devDependencies } = JSON.parse(readFileSync(join(app, "package.json"), "utf8"));
  for (const [name, range] of Object.entries({ ...dependencies, ...devDependencies })) {
    expect(range).toMatch(/^[~^]\d/);
    mkdirSync(dirname(join(app, "node_modules", name)), { recursive: true });
    symlinkSync(join(cli, "node_modules", name), join(app, "node_modules", name), "junction");
  }
  return app;
}

async function askOnceAndKill(app, env) {
  const child = spawn(process.execPath, ["--env-file=.env", "src/main.ts"], { cwd: app, env: { PORT: "0", ...env } });
  onTestFinished(() => child.kill("SIGKILL"));
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));
  await expect.poll(() => output).toContain("curl");
  const [, url, body] = /curl (\S+).*-d '(.*)'/s.exec(output);
  const { data } = await (
    await fetch(url, { method: "POST", headers: { "content-type": "application/json" }, body })
  ).json();
  expect(data.text).toBe("I am a script, and you said: What time is it in Tokyo?");
  const stored = await (await fetch(new URL("/api/memory/conversations/first/messages?agentId=assistant", url))).json();
  child.kill("SIGKILL");
  await once(child, "exit");
  return stored.data.messages.length;
}

it.each([
  [[]],
  [["--store", "postgres", "--server", "elysia", "--provider", "openai"]],
  [["--store", "Redis", "--provider", "anthropic"]],
  [["--store", "memory", "--provider", "google"]],
  [["--provider", "openai-compatible"]],
])("makes an app that compiles and passes its own test, with %j", async (flags) => {
  const app = await newApp(...flags);
  await node(app, "node_modules/typescript/bin/tsc");
  expect((await node(app, "--test", "--test-reporter=tap")).stdout).toMatch(/# pass 1\n# fail 0/);
});

it.for([
  ["libsql", "hono"],
  ["postgres", "elysia", startPostgres, "DATABASE_URL"],
  ["redis", "hono", startRedis, "REDIS_URL"],
])(
  "makes an app that keeps its conversation on %s, served by %s",
  async ([store, server, start, variable], { skip }) => {
    skip(store === "redis" && !canStartRedis);
    const database = await start?.();
    onTestFinished(() => database?.dispose());
    const app = await newApp("--store", store, "--server", server);
    const env = database && { [variable]: database.url };
    expect([await askOnceAndKill(app, env), await askOnceAndKill(app, env)]).toEqual([2, 4]);
  },
);

it("makes an app that names a missing key", async () => {
  const app = await newApp("--provider", "anthropic");
  await expect(node(app, "--env-file=.env", "src/main.ts")).rejects.toThrow("Set ANTHROPIC_API_KEY in .env.");
});

it.each([
  ['My "Café" $(app)', "my-cafe-app"],
  ["助手", "keelson-app"],
])("names the package in the folder %s %s", async (folder, name) => {
  const parent = emptyFolder();
  await init(parent, folder);
  expect(JSON.parse(readFileSync(join(parent, folder, "package.json"), "utf8")).name).toBe(name);
});

it("writes nothing when a file is in the way", async () => {
  const folder = emptyFolder();
  writeFileSync(join(folder, ".env"), "SECRET=1");
  await expect(init(folder, ".")).rejects.toThrow("it already has .env.");
  expect([readdirSync(folder), readFileSync(join(folder, ".env"), "utf8")]).toEqual([[".env"], "SECRET=1"]);
});

it.each([
  [["--store", "mongo"], '--store must be one of libsql, postgres, redis, memory, not "mongo".'],
  [["--tarballs", "nowhere"], "--tarballs names nowhere, which has no keelson-"],
])("refuses %j, and makes no folder", async (flags, message) => {
  const folder = emptyFolder();
  await expect(init(folder, ...flags)).rejects.toThrow(message);
  expect(existsSync(join(folder, "keelson-app"))).toBe(false);
});
