import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Agent } from "@keelson/core";
import { scriptedModel } from "@keelson/testing";
import { describe, expect, it, onTestFinished } from "vitest";
import { MCPConfiguration } from "../index.ts";

const script = join(import.meta.dirname, "mock-server.fixture.ts");

function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

async function startMock(mode, settings = {}) {
  const folder = mkdtempSync(join(tmpdir(), "keelson-mcp-"));
  const env = { CALL_LOG: join(folder, "log") };
  writeFileSync(env.CALL_LOG, "");
  let child = null;
  const listen = async (port) => {
    child = spawn(process.execPath, [script, mode, String(port)], { env, stdio: ["ignore", "pipe", "inherit"] });
    return Number.parseInt((await once(child.stdout, "data"))[0], 10);
  };
  const port = mode === "stdio" ? undefined : await listen(0);
  const server = port
    ? { type: "http", url: `http://127.0.0.1:${port}/` }
    : { type: "stdio", command: process.execPath, args: [script, mode], env };
  const mcp = new MCPConfiguration({ servers: { mock: { ...server, ...settings } } });
  onTestFinished(async () => {
    await mcp.disconnect();
    child?.kill("SIGKILL");
    rmSync(folder, { recursive: true });
  });
  const client = await mcp.getClient("mock");
  const call = async (name, options?) => (await client.callTool({ name }, options)).content[0].text;
  const comeBack = async (pid) => {
    await expect.poll(() => isRunning(Number(pid))).toBe(false);
    if (port) await listen(port);
  };
  return { mcp, call, comeBack, log: () => readFileSync(env.CALL_LOG, "utf8").trim().split("\n") };
}

describe.each(["stdio", "http", "sse"])("over %s", (mode) => {
  it("a tool that hangs past its limit is a tool error, and the model still answers", async () => {
    const { mcp, log } = await startMock(mode, { timeout: 50 });
    const tools = await mcp.getTools();
    const model = scriptedModel([{ toolCalls: [{ name: "mock_hang", input: {} }] }, "Sorry"]);
    const result = await new Agent({ name: "a", instructions: "Help.", model, tools }).generateText("Go");
    expect(result.text).toBe("Sorry");
    expect(JSON.stringify(model.calls[1].toolResults)).toMatch(/MCP_TIMEOUT.*50 ms/);
    expect(log().filter((line) => line === "initialized")).toHaveLength(1);
  });

  it("reconnects once after a restart, for all the calls that find the session dead", async () => {
    const { call, comeBack, log } = await startMock(mode);
    const before = await call("pid");
    process.kill(Number(before), "SIGKILL");
    await comeBack(before);
    const after = await Promise.all([call("pid"), call("pid"), call("pid")]);
    expect(new Set([before, ...after]).size).toBe(2);
    expect(log().sort()).toEqual(["initialized", "initialized", "pid", "pid", "pid", "pid"]);
  });

  it("does not replay a call that may have run", async () => {
    const { call, comeBack, log } = await startMock(mode);
    const pid = await call("pid");
    await expect(call("crash")).rejects.toMatchObject({ code: "MCP_CONNECTION_LOST" });
    await comeBack(pid);
    expect(await call("pid")).not.toBe(pid);
    expect(log().filter((line) => line === "crash")).toHaveLength(1);
  });

  it("an abort cancels the call on the server, and keeps the connection", async () => {
    const { call, log } = await startMock(mode);
    const controller = new AbortController();
    const hanging = call("hang", { signal: controller.signal }).catch((error) => error.message);
    await expect.poll(log).toContain("hang");
    controller.abort(new Error("Stopped"));
    expect(await hanging).toBe("Stopped");
    await expect.poll(log).toContain("cancelled");
    await call("pid");
    expect(log()).toEqual(["initialized", "hang", "cancelled", "pid"]);
  });
});

it("reports a lost call at once when the server dies after it began to answer", async () => {
  const { call, log } = await startMock("http", { timeout: 3_600_000 });
  const pid = await call("pid");
  const hanging = call("hang").catch((error) => error.code);
  await expect.poll(log).toContain("hang");
  process.kill(Number(pid), "SIGKILL");
  expect(await hanging).toBe("MCP_CONNECTION_LOST");
});

it("reaches a stdio server that speaks only the 2026 protocol", async () => {
  const source = `
    import { McpServer } from "@modelcontextprotocol/server";
    import { serveStdio } from "@modelcontextprotocol/server/stdio";
    const server = () => new McpServer({ name: "new", version: "1.0.0" }, { capabilities: { tools: {} } });
    serveStdio(server, { legacy: "reject" });`;
  const args = ["--input-type=module", "-e", source];
  const mcp = new MCPConfiguration({
    servers: { s: { type: "stdio", command: process.execPath, args, cwd: import.meta.dirname } },
  });
  onTestFinished(() => mcp[Symbol.asyncDispose]());
  expect(await mcp.getTools()).toEqual([]);
});

it("gives a tool a name that providers accept, and throws its failure", async () => {
  const { mcp } = await startMock("stdio");
  const tool = (await mcp.getTools()).at(-1);
  expect(tool.name).toMatch(/^mock_fail_loudly_[\da-f]{6}$/);
  await expect(tool.execute({})).rejects.toThrow(/MCP_TOOL_FAILED.*No such order/);
});

it("disconnecting ends the program, or the HTTP session", async () => {
  const [local, remote] = await Promise.all([startMock("stdio"), startMock("http")]);
  const pid = Number(await local.call("pid"));
  await Promise.all([local.mcp.disconnect(), remote.mcp.disconnect()]);
  await expect.poll(() => isRunning(pid)).toBe(false);
  expect(remote.log()).toContain("closed");
});

it.each([
  [{ type: "stdio", command: join(import.meta.dirname, "missing") }, /MCP_CONNECT_FAILED.*"bad".*ENOENT/],
  [
    { type: "stdio", command: process.execPath, args: ["-e", "process.stdin.resume()"], connectTimeout: 50 },
    /no answer in 50 ms/,
  ],
])("names the server that cannot be reached (%#)", async (bad, message) => {
  await expect(new MCPConfiguration({ servers: { bad } }).getTools()).rejects.toThrow(message);
});

it.each([
  [{ type: "ws" }, /needs a type/],
  [{ type: "http", url: "localhost:1" }, /needs a url/],
  [{ type: "stdio", command: "x", timeout: 0 }, /timeout/],
])("refuses the server %j", (bad, message) => {
  expect(() => new MCPConfiguration({ servers: { bad } })).toThrow(message);
});
