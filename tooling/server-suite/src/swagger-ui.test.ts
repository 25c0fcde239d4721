import { execFile, spawnSync } from "node:child_process";
import { dirname } from "node:path";
import { promisify } from "node:util";
import { honoServer } from "@keelson/server-hono";
import { expect, it } from "vitest";
import { auth, KEY, scratchFile, serve } from "./serve.ts";

const browser = ["chromium", "google-chrome"].find((name) => spawnSync(name, ["--version"]).status === 0);

it.skipIf(!browser)("draws every route in a real browser that can reach nothing else, given the key", async () => {
  const { url } = await serve(honoServer, { authNext: { provider: auth() }, consoleAccessKey: KEY });
  const flags = [
    ...["--headless", "--no-sandbox", "--disable-gpu", "--disable-background-networking", "--no-proxy-server"],
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    `--user-data-dir=${dirname(scratchFile())}`,
    "--virtual-time-budget=10000",
  ];
  const { stdout } = await promisify(execFile)(browser, [...flags, "--dump-dom", `${url}/ui?key=${KEY}`], {
    maxBuffer: 2 ** 26,
  });
  expect(stdout).toContain('data-path="/agents/{id}/chat"');
  expect(stdout).toContain("btn authorize locked");
});
