import { spawn } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import { freePort } from "@keelson/test-servers";
import { expect, it, onTestFinished } from "vitest";
import { MCPConfiguration } from "../index.ts";

const program = createRequire(import.meta.url).resolve("@modelcontextprotocol/server-everything/dist/index.js");

async function start(port) {
  const child = spawn(process.execPath, [program, "streamableHttp"], {
    env: { PORT: `${port}` },
    stdio: ["ignore", "ignore", "pipe"],
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  let said = "";
  child.stderr.on("data", (chunk) => {
    said += chunk;
  });
  await expect.poll(() => said).toContain("listening");
  return child;
}

it("uses the reference server over streamable HTTP, through an outage and a restart", async () => {
  const port = await freePort();
  const first = await start(port);
  const mcp = new MCPConfiguration({
    servers: { e: { type: "streamable-http", url: `http://127.0.0.1:${port}/mcp` } },
  });
  onTestFinished(() => mcp.disconnect());
  const { e: tools } = await mcp.getToolsets();
  const echo = async (message) => (await tools.e_echo.execute({ message })).content[0].text;
  const kill = (child) => Promise.all([once(child, "exit"), child.kill("SIGKILL")]);
  expect(await echo("one")).toBe("Echo: one");

  await kill(first);
  const second = await start(port);
  expect(await echo("two")).toBe("Echo: two");

  await kill(second);
  await expect(echo("three")).rejects.toThrow(/MCP_CONNECT/);
  await start(port);
  expect(await echo("four")).toBe("Echo: four");
});
