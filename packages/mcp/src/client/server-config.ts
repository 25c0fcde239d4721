import { KeelsonError } from "@keelson/core";
import { checkInteger, timerDelay } from "@keelson/core/adapter";
import type { AuthProvider, FetchLike, OAuthClientProvider } from "@modelcontextprotocol/client";

interface CommonServerConfig {
  /** Milliseconds for each tool call, prompt or resource. Default: 30,000. */
  timeout?: number;
  /** Milliseconds to start and greet the server, and to list its tools. Default: 30,000. */
  connectTimeout?: number;
  /** Whether a person must approve calls: to all of this server's tools, or to those named. */
  needsApproval?: boolean | string[];
}

export interface StdioServerConfig extends CommonServerConfig {
  type: "stdio";
  command: string;
  args?: string[];
  /** Added to a few harmless variables such as `PATH` and `HOME`. The rest of the environment is not passed on. */
  env?: Record<string, string>;
  cwd?: string;
  /** Default: `inherit`. */
  stderr?: "inherit" | "ignore";
}

export interface HttpServerConfig extends CommonServerConfig {
  /** `http` tries streamable HTTP, then the older SSE transport. */
  type: "http" | "streamable-http" | "sse";
  url: string | URL;
  requestInit?: RequestInit;
  authProvider?: AuthProvider | OAuthClientProvider;
  fetch?: FetchLike;
}

export type MCPServerConfig = StdioServerConfig | HttpServerConfig;

const DEFAULT_TIMEOUT = 30_000;

/** The SDK's timers would overflow past about 24 days, and fire at once. */
export const timeLimit = (ms = DEFAULT_TIMEOUT) => timerDelay(ms);

export function checkServerConfig(name: string, config: MCPServerConfig): void {
  const invalid = (need: string) => new KeelsonError("OPTION_INVALID", `MCP server "${name}" needs ${need}.`);
  if (!["stdio", "http", "streamable-http", "sse"].includes(config.type))
    throw invalid("a type: stdio, http, streamable-http or sse");
  if (config.type === "stdio" && !config.command) throw invalid("a command");
  if (config.type !== "stdio") {
    const url = URL.parse(String(config.url));
    if (!url || !/^https?:$/.test(url.protocol)) throw invalid("a url that starts with http:// or https://");
    if (url.username || url.password) throw invalid("its credentials in requestInit.headers, and not in its url");
  }
  checkInteger(`servers.${name}.timeout`, config.timeout, 1);
  checkInteger(`servers.${name}.connectTimeout`, config.connectTimeout, 1);
}
