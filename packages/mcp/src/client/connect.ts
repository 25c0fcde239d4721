import { KeelsonError } from "@keelson/core";
import { abortable, messageOf } from "@keelson/core/adapter";
import { Client, ProtocolError, SdkHttpError, SSEClientTransport, type Transport } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { type MCPServerConfig, timeLimit } from "./server-config.ts";
import { WatchfulTransport } from "./watchful-transport.ts";

/** `auto` asks the server for the newest protocol first. `legacy` opens with the `initialize` of 2025 and before. */
type Attempt = [mode: "auto" | "legacy", transport: () => Transport];

function attemptsFor(config: MCPServerConfig): Attempt[] {
  if (config.type === "stdio") {
    const { command, args, env, cwd, stderr } = config;
    const stdio = () => new StdioClientTransport({ command, args, env, cwd, stderr });
    // Asking first would start the program twice, so that is left for a server which refuses `initialize`.
    return [
      ["legacy", stdio],
      ["auto", stdio],
    ];
  }
  const { url, requestInit, authProvider, fetch } = config;
  const options = { requestInit, authProvider, fetch };
  const streamable = () => new WatchfulTransport(new URL(url), options);
  const sse: Attempt[] = [["legacy", () => new SSEClientTransport(new URL(url), options)]];
  if (config.type === "sse") return sse;
  return [["auto", streamable], ["legacy", streamable], ...(config.type === "http" ? sse : [])];
}

/** The server answered, and what it objected to may be the way it was asked. */
function mayAcceptAnotherWay(error: unknown): boolean {
  return error instanceof SdkHttpError ? ![401, 403].includes(error.status) : error instanceof ProtocolError;
}

export async function connect(name: string, config: MCPServerConfig, cancelled: AbortSignal): Promise<Client> {
  const timeout = timeLimit(config.connectTimeout);
  const signal = AbortSignal.any([cancelled, AbortSignal.timeout(timeout)]);
  let cause: unknown;
  for (const [mode, makeTransport] of attemptsFor(config)) {
    const client = new Client({ name: "keelson", version: "0.1.0" }, { versionNegotiation: { mode } });
    const transport = makeTransport();
    try {
      await abortable(client.connect(transport, { timeout, signal }), signal);
      return client;
    } catch (error) {
      await transport.close();
      cause ??= error;
      if (!mayAcceptAnotherWay(error)) break;
    }
  }
  const reason =
    signal.aborted && !cancelled.aborted ? `no answer in ${timeout} ms (connectTimeout)` : messageOf(cause);
  throw new KeelsonError("MCP_CONNECT_FAILED", `Could not connect to MCP server "${name}": ${reason}`, { cause });
}
