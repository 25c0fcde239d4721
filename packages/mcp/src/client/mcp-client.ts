import type {
  CallToolResult,
  Client,
  GetPromptResult,
  Prompt,
  ReadResourceResult,
  RequestOptions,
  Resource,
  ResourceTemplateType,
  Tool,
} from "@modelcontextprotocol/client";
import { classify, explain, type Failure } from "./request-failure.ts";
import { checkServerConfig, type MCPServerConfig, timeLimit } from "./server-config.ts";
import { Session } from "./session.ts";

export type MCPRequestOptions = Pick<RequestOptions, "signal" | "timeout" | "onprogress">;

/** One MCP server. It connects on first use, and again whenever the connection has ended. */
export class MCPClient {
  readonly name: string;
  readonly #config: MCPServerConfig;
  readonly #sessions = new Set<Session>();

  constructor(name: string, config: MCPServerConfig) {
    checkServerConfig(name, config);
    this.name = name;
    this.#config = config;
  }

  connect(): Promise<void> {
    return this.#session().use(async () => {});
  }

  /** Ends the connection and any program that was started for it. A later request connects again. */
  async disconnect(): Promise<void> {
    await Promise.all([...this.#sessions].map((session) => session.dismiss()));
  }

  /** A tool's own failure is not thrown: it is a result with `isError`. */
  callTool(
    call: { name: string; arguments?: Record<string, unknown> },
    options?: MCPRequestOptions,
  ): Promise<CallToolResult> {
    return this.#request(`the call to "${call.name}"`, options, (client, given) => client.callTool(call, given), [
      "unsent",
    ]);
  }

  async listTools(options?: MCPRequestOptions): Promise<Tool[]> {
    // Part of starting up, which a tight limit on calls must not fail.
    const timeout = timeLimit(this.#config.connectTimeout);
    return (
      await this.#request("tools/list", { timeout, ...options }, (client, given) => client.listTools(undefined, given))
    ).tools;
  }

  async listPrompts(options?: MCPRequestOptions): Promise<Prompt[]> {
    return (await this.#request("prompts/list", options, (client, given) => client.listPrompts(undefined, given)))
      .prompts;
  }

  getPrompt(
    prompt: { name: string; arguments?: Record<string, string> },
    options?: MCPRequestOptions,
  ): Promise<GetPromptResult> {
    return this.#request("prompts/get", options, (client, given) => client.getPrompt(prompt, given));
  }

  async listResources(options?: MCPRequestOptions): Promise<Resource[]> {
    return (await this.#request("resources/list", options, (client, given) => client.listResources(undefined, given)))
      .resources;
  }

  async listResourceTemplates(options?: MCPRequestOptions): Promise<ResourceTemplateType[]> {
    const list = (client: Client, given: RequestOptions) => client.listResourceTemplates(undefined, given);
    return (await this.#request("resources/templates/list", options, list)).resourceTemplates;
  }

  readResource(uri: string, options?: MCPRequestOptions): Promise<ReadResourceResult> {
    return this.#request("resources/read", options, (client, given) => client.readResource({ uri }, given));
  }

  #session(): Session {
    for (const session of this.#sessions) if (!session.retired) return session;
    const session: Session = new Session(this.name, this.#config, () => this.#sessions.delete(session));
    this.#sessions.add(session);
    return session;
  }

  /** Sends again, once and on a new connection, after a failure in `repeatAfter`. The default suits a read. */
  async #request<T>(
    what: string,
    options: MCPRequestOptions = {},
    send: (client: Client, options: RequestOptions) => Promise<T>,
    repeatAfter: Failure[] = ["unsent", "lost"],
  ): Promise<T> {
    const timeout = timeLimit(options.timeout ?? this.#config.timeout);
    const session = this.#session();
    const attempt = async (client: Client) => {
      try {
        return { value: await send(client, { ...options, timeout }) };
      } catch (error) {
        options.signal?.throwIfAborted();
        const failure = classify(error, client);
        if (failure === "unsent" || failure === "lost") session.retired = true;
        if (repeatAfter.includes(failure) && !session.dismissed) return undefined;
        throw explain(failure, error, { server: this.name, what, timeout });
      }
    };
    const answer = await session.use(attempt, options.signal);
    return answer ? answer.value : this.#request(what, options, send, []);
  }
}
