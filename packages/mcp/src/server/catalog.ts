import { type Agent, type AnyWorkflow, createLogger, KeelsonError, type Logger } from "@keelson/core";
import { messageForClient, messageOf } from "@keelson/core/adapter";
import type { CallToolResult, LoggingLevel, Tool as ToolDefinition } from "@modelcontextprotocol/server";
import { Library } from "./library.ts";
import { agentOffer, type Offer, textResult, toolOffer, workflowOffer } from "./offers.ts";
import type { MCPRequestContext, MCPServerOptions } from "./server-options.ts";

/** What the app around a server holds at the moment. */
export type AppContents = () => { agents: Agent[]; workflows: AnyWorkflow[] };

function byName(offers: Offer[]): Map<string, Offer> {
  const named = new Map<string, Offer>();
  for (const offer of offers) {
    if (named.has(offer.name))
      throw new KeelsonError("MCP_TOOL_NAME_TAKEN", `Two MCP tools would be named "${offer.name}". Rename one.`);
    named.set(offer.name, offer);
  }
  return named;
}

/** Everything that one server offers. The protocol and the REST view are two faces of it. */
export class Catalog {
  readonly info: { name: string; version: string; description?: string };
  readonly library: Library;
  /** The least severe message that clients are sent about their own calls. */
  logLevel: LoggingLevel = "warning";
  app?: AppContents;
  logger: Logger = createLogger();
  readonly #chosen?: Map<string, Offer>;

  constructor(options: MCPServerOptions) {
    const { name, version = "1.0.0", description, agents, workflows, tools } = options;
    if (!name) throw new KeelsonError("OPTION_INVALID", "An MCP server needs a name.");
    this.info = { name, version, description };
    this.library = new Library(options);
    if (agents || workflows || tools) {
      this.#chosen = byName([
        ...Object.values(agents ?? {}).map(agentOffer),
        ...Object.values(workflows ?? {}).map(workflowOffer),
        ...Object.values(tools ?? {}).map(toolOffer),
      ]);
    }
  }

  async listTools(): Promise<{ tools: ToolDefinition[] }> {
    return { tools: await Promise.all([...this.#offers().values()].map((offer) => offer.describe())) };
  }

  /** Rejects only if there is no such tool. Any other failure is a result, for the caller's model to read. */
  async callTool(name: string, args: Record<string, unknown>, context: MCPRequestContext): Promise<CallToolResult> {
    const offers = this.#offers();
    const offer = offers.get(name);
    if (!offer)
      throw new KeelsonError(
        "TOOL_NOT_FOUND",
        `No tool is named "${name}". There are: ${[...offers.keys()].join(", ") || "none"}.`,
      );
    const explain = (error: unknown) => this.explain(error, offer.showsOwnErrors, context.signal);
    return offer.call(args, context, explain).catch((error) => ({ ...textResult(explain(error)), isError: true }));
  }

  /** The words for a client. A cause that is kept from it goes to the log, unless the client had left. */
  explain(error: unknown, showsOwnErrors: boolean, signal?: AbortSignal): string {
    const message = messageForClient(error, showsOwnErrors);
    if (message !== messageOf(error) && !signal?.aborted) this.logger.error("An MCP call failed.", { error });
    return message;
  }

  #offers(): Map<string, Offer> {
    if (this.#chosen) return this.#chosen;
    const { agents = [], workflows = [] } = this.app?.() ?? {};
    return byName([...agents.map(agentOffer), ...workflows.map(workflowOffer)]);
  }
}
