// An MCP server on the 1.x SDK, with sessions, that runs as a process of its own: `stdio`, or `http PORT` or `sse PORT`.
// Each greeting and tool call is appended to the file that CALL_LOG names.
import { appendFileSync } from "node:fs";
import { createServer } from "node:http";
import { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import { SSEServerTransport } from "@modelcontextprotocol/sdk/server/sse.js";
import { StdioServerTransport } from "@modelcontextprotocol/sdk/server/stdio.js";
import { StreamableHTTPServerTransport } from "@modelcontextprotocol/sdk/server/streamableHttp.js";

const log = (line) => appendFileSync(process.env.CALL_LOG, `${line}\n`);
const text = (value) => ({ content: [{ type: "text", text: String(value) }] });
const tools = {
  pid: () => text(process.pid),
  hang: ({ signal }) => new Promise(() => signal.addEventListener("abort", () => log("cancelled"))),
  crash: () => process.kill(process.pid, "SIGKILL"),
  "fail.loudly": () => ({ ...text("No such order"), isError: true }),
};

function serve(transport) {
  const server = new McpServer({ name: "mock", version: "1.0.0" });
  server.server.oninitialized = () => log("initialized");
  for (const [name, run] of Object.entries(tools)) {
    server.registerTool(name, {}, (extra) => {
      log(name);
      return run(extra);
    });
  }
  return server.connect(transport);
}

const [mode, port] = process.argv.slice(2);
const sessions = new Map();

async function answerStreamable(request, response) {
  const id = request.headers["mcp-session-id"];
  if (id) return sessions.has(id) ? sessions.get(id).handleRequest(request, response) : response.writeHead(404).end();
  const transport = new StreamableHTTPServerTransport({
    sessionIdGenerator: () => crypto.randomUUID(),
    onsessioninitialized: (created) => sessions.set(created, transport),
    onsessionclosed: () => log("closed"),
  });
  await serve(transport);
  await transport.handleRequest(request, response);
}

function answerSse(request, response) {
  if (request.method === "POST") {
    const transport = sessions.get(new URL(request.url, "http://localhost").searchParams.get("sessionId"));
    return transport ? transport.handlePostMessage(request, response) : response.writeHead(404).end();
  }
  const transport = new SSEServerTransport("/messages", response);
  sessions.set(transport.sessionId, transport);
  return serve(transport);
}

if (mode === "stdio") await serve(new StdioServerTransport());
else {
  const server = createServer(mode === "sse" ? answerSse : answerStreamable);
  server.listen(Number(port), "127.0.0.1", () => console.log(server.address().port));
}
