import { createRequire } from "node:module";
import { Agent } from "@keelson/core";
import { scriptedModel } from "@keelson/testing";
import { afterAll, expect, it, onTestFinished, vi } from "vitest";
import { MCPConfiguration } from "../index.ts";

const program = createRequire(import.meta.url).resolve("@modelcontextprotocol/server-everything/dist/index.js");
const everything = { type: "stdio", command: process.execPath, args: [program, "stdio"], stderr: "ignore" };
const mcp = new MCPConfiguration({ servers: { everything } });
afterAll(() => mcp.disconnect());

/** Has an agent call one tool, and returns the result with what the model was told. */
async function use(tools, name, input, options = {}) {
  const model = scriptedModel([{ toolCalls: [{ name, input }] }, "Done"]);
  const result = await new Agent({ name: "a", instructions: "Help.", model, tools }).generateText("Go", options);
  return { result, offered: model.calls[0].tools, told: model.calls[1]?.toolResults[0].output };
}

it("offers a server's tools with their own schemas, and runs them", async () => {
  const { offered, told } = await use(await mcp.getTools(), "everything_get-sum", { a: 2, b: 3 });
  const raw = await mcp.getRawTools();
  expect(offered.map(({ name }) => name)).toEqual(Object.keys(raw));
  expect(offered.find(({ name }) => name === "everything_get-sum").inputSchema).toEqual(
    raw["everything_get-sum"].inputSchema,
  );
  expect(told).toBe("The sum of 2 and 3 is 5.");
});

it("shows the model an image as an image", async () => {
  const { told } = await use(await mcp.getTools(), "everything_get-tiny-image", {});
  expect(told).toContainEqual(expect.objectContaining({ type: "file", mediaType: "image/png" }));
});

it("keeps structured content for the caller, and tells the model of bad arguments", async () => {
  const { everything: toolset } = await mcp.getToolsets();
  const { result } = await use(toolset, "everything_get-structured-content", { location: "Chicago" });
  expect(result.toolResults[0].output.structuredContent).toHaveProperty("temperature");
  expect(JSON.stringify((await use(toolset.getTools(), "everything_get-sum", { a: "two" })).told)).toMatch(
    /MCP_TOOL_FAILED.*number/,
  );
});

it("reads prompts and resources through the client", async () => {
  const { everything: client } = await mcp.getClients();
  const [[prompt], [resource]] = await Promise.all([client.listPrompts(), client.listResources()]);
  expect((await client.getPrompt({ name: prompt.name })).messages[0].role).toBe("user");
  expect((await client.readResource(resource.uri)).contents[0].uri).toBe(resource.uri);
  expect((await client.listResourceTemplates())[0].uriTemplate).toContain("{");
  await expect(mcp.getClient("other")).rejects.toThrow(/There are: everything/);
});

it("filters listings, checks calls, and asks for approval where told to", async () => {
  const can = vi.fn(
    ({ userId, toolName }) => userId === "admin" || { allowed: toolName === "echo", reason: "Admins only." },
  );
  const guarded = new MCPConfiguration({
    servers: { e: { ...everything, needsApproval: ["echo"] } },
    authorization: { can, filterOnDiscovery: true },
  });
  onTestFinished(() => guarded.disconnect());
  expect((await guarded.getTools({ userId: "ada" })).map(({ name }) => name)).toEqual(["e_echo"]);

  const tools = await guarded.getTools({ userId: "admin" });
  const { told } = await use(tools, "e_get-sum", { a: 1, b: 1 }, { userId: "ada", context: { plan: "free" } });
  expect(JSON.stringify(told)).toMatch(/MCP_TOOL_FORBIDDEN.*Admins only/);
  expect(can).toHaveBeenLastCalledWith({
    toolName: "get-sum",
    serverName: "e",
    action: "execution",
    arguments: { a: 1, b: 1 },
    userId: "ada",
    context: new Map([["plan", "free"]]),
  });
  expect((await use(tools, "e_echo", { message: "hi" })).result.stoppedBy).toBe("approval");
});

it("takes a name in needsApproval as the agent spells it, and refuses one that no tool has", async () => {
  const toolsWith = (name) => {
    const mcp = new MCPConfiguration({ servers: { e: { ...everything, needsApproval: [name] } } });
    onTestFinished(() => mcp.disconnect());
    return mcp.getTools();
  };
  expect((await toolsWith("e_echo")).filter((tool) => tool.needsApproval).map(({ name }) => name)).toEqual(["e_echo"]);
  await expect(toolsWith("ecko")).rejects.toThrow('needsApproval names "ecko"');
});

it("refuses a URL with a password, and does not quote it", () => {
  const configure = () =>
    new MCPConfiguration({ servers: { e: { type: "http", url: "http://me:plum-42@127.0.0.1/" } } });
  expect(configure).toThrow(
    /^OPTION_INVALID: MCP server "e" needs its credentials in requestInit.headers, and not in its url.$/,
  );
});
