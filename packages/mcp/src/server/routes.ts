import { KeelsonError, type Route, type RouteCall, type Schema } from "@keelson/core";
import { type Awaitable, validate } from "@keelson/core/adapter";
import { z } from "zod/v4";
import type { Endpoint } from "./endpoint.ts";
import { LOG_LEVELS } from "./protocol-server.ts";

type Handler<T> = (endpoint: Endpoint, call: RouteCall) => Awaitable<T>;

const TOOL_CALL = z.strictObject({ arguments: z.record(z.string(), z.unknown()).default({}) });
const LOG_LEVEL = z.object({ level: z.enum(LOG_LEVELS) });
const RESOURCE = z.object({ uri: z.string().min(1) });

const queryOf = ({ request }: RouteCall) => Object.fromEntries(new URL(request.url).searchParams);
const contextOf = ({ user, request }: RouteCall) => ({ user, userId: user?.id, signal: request.signal });

async function bodyOf<T>(call: RouteCall, schema: Schema<T>): Promise<T> {
  const text = await call.text();
  let value: unknown;
  try {
    value = JSON.parse(text || "{}");
  } catch (cause) {
    throw new KeelsonError("MCP_INPUT_INVALID", "The body is not JSON.", { cause });
  }
  return validate(schema, value, "MCP_INPUT_INVALID", "The body is not valid");
}

/** The request again, with its body read under the server's limits. */
async function reread(call: RouteCall): Promise<Request> {
  const { url, method, headers, signal } = call.request;
  return new Request(url, { method, headers, signal, body: method === "POST" ? await call.text() : undefined });
}

/** The routes of all of an app's MCP servers. `endpoints` may grow after this call. */
export function mcpRoutes(endpoints: ReadonlyMap<string, Endpoint>): Route[] {
  const route = (
    method: Route["method"],
    path: string,
    access: Route["access"],
    summary: string,
    handle: Handler<Response>,
  ): Route => ({
    method,
    path,
    access,
    summary,
    tags: ["MCP"],
    handle(call) {
      const endpoint = endpoints.get(call.params.serverId ?? "");
      if (endpoint) return handle(endpoint, call);
      throw new KeelsonError("MCP_SERVER_NOT_FOUND", `No MCP server has the id "${call.params.serverId}".`);
    },
  });
  const ok = (data: unknown) => Response.json({ success: true, data });
  const view = (
    method: Route["method"],
    path: string,
    access: Route["access"],
    summary: string,
    read: Handler<unknown>,
  ) =>
    route(method, `/mcp/servers/:serverId${path}`, access, summary, async (endpoint, call) =>
      ok(await read(endpoint, call)),
    );
  const streamable = (method: Route["method"]) =>
    route(method, "/mcp/:serverId/mcp", "user", "MCP over streamable HTTP", async (endpoint, call) =>
      endpoint.streamable(await reread(call), call.user),
    );

  return [
    {
      method: "GET",
      path: "/mcp/servers",
      access: "console",
      summary: "List the MCP servers",
      tags: ["MCP"],
      handle: () => ok({ servers: [...endpoints].map(([id, { catalog }]) => ({ id, ...catalog.info })) }),
    },
    view("GET", "", "console", "Describe an MCP server", ({ catalog }, { params, baseUrl }) => ({
      id: params.serverId,
      ...catalog.info,
      logLevel: catalog.logLevel,
      url: `${baseUrl}/mcp/${params.serverId}/mcp`,
    })),
    view("GET", "/tools", "console", "List its tools", ({ catalog }) => catalog.listTools()),
    view("GET", "/prompts", "console", "List its prompts", ({ catalog }) => catalog.library.listPrompts()),
    view("GET", "/resources", "console", "List its resources", ({ catalog }) => catalog.library.listResources()),
    view("GET", "/resource-templates", "console", "List its resource templates", ({ catalog }) =>
      catalog.library.listResourceTemplates(),
    ),
    view("GET", "/prompts/:name", "user", "Fill in a prompt from the query", ({ catalog }, call) =>
      catalog.library.getPrompt(call.params.name ?? "", queryOf(call), contextOf(call)),
    ),
    {
      ...view("GET", "/resources/contents", "user", "Read a resource", async ({ catalog }, call) => {
        const { uri } = await validate(RESOURCE, queryOf(call), "MCP_INPUT_INVALID", "The query is not valid");
        return catalog.library.readResource(uri, contextOf(call));
      }),
      query: RESOURCE,
    },
    {
      ...view("POST", "/tools/:name", "user", "Call a tool", async ({ catalog }, call) =>
        catalog.callTool(call.params.name ?? "", (await bodyOf(call, TOOL_CALL)).arguments, contextOf(call)),
      ),
      body: TOOL_CALL,
    },
    {
      ...view(
        "POST",
        "/logging/level",
        "console",
        "Set what its clients are told about their calls",
        async ({ catalog }, call) => {
          catalog.logLevel = (await bodyOf(call, LOG_LEVEL)).level;
          return { level: catalog.logLevel };
        },
      ),
      body: LOG_LEVEL,
    },
    streamable("POST"),
    streamable("GET"),
    streamable("DELETE"),
    route("GET", "/mcp/:serverId/sse", "user", "Open an MCP session over SSE", (endpoint, { request, user }) =>
      endpoint.openSse(request, user),
    ),
    route("POST", "/mcp/:serverId/messages", "user", "Send a message in an SSE session", async (endpoint, call) =>
      endpoint.postSse(call.request, await call.text(), call.user?.id),
    ),
  ];
}
