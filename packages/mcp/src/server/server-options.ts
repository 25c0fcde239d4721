import type { Agent, AnyWorkflow, RouteCall, Tool } from "@keelson/core";
import type { Awaitable } from "@keelson/core/adapter";
import type { PromptArgument, PromptMessage } from "@modelcontextprotocol/server";

/** Who is asking. `user` and `userId` are the token's, and absent over stdio or with auth off. */
export interface MCPRequestContext {
  user?: RouteCall["user"];
  userId?: string;
  signal: AbortSignal;
}

interface Described {
  name: string;
  title?: string;
  description?: string;
}

export interface MCPPrompt extends Described {
  arguments?: PromptArgument[];
  /** A string is one message from the user. */
  get(args: Record<string, string>, context: MCPRequestContext): Awaitable<string | PromptMessage[]>;
}

export interface MCPResource extends Described {
  uri: string;
  mimeType?: string;
  read(context: MCPRequestContext): Awaitable<string | Uint8Array>;
}

export interface MCPResourceTemplate extends Described {
  /** An RFC 6570 template, such as `orders://{id}`. */
  uriTemplate: string;
  mimeType?: string;
  /** The variables are the client's text, decoded. Returns `undefined` if there is no such resource. */
  read(variables: Record<string, string>, context: MCPRequestContext): Awaitable<string | Uint8Array | undefined>;
}

/** An object's keys are only labels. Names come from the items. */
export type Collection<T> = readonly T[] | Record<string, T>;

export interface MCPServerOptions {
  name: string;
  /** The `:serverId` of its routes. Default: the name in lower case, with hyphens for other characters. */
  id?: string;
  /** Default: `1.0.0`. */
  version?: string;
  description?: string;
  /** With none of `agents`, `workflows` and `tools`, a server inside an app offers that app's agents and workflows. */
  agents?: Collection<Agent>;
  workflows?: Collection<AnyWorkflow>;
  tools?: Collection<Tool>;
  prompts?: MCPPrompt[];
  resources?: MCPResource[];
  resourceTemplates?: MCPResourceTemplate[];
  /** The host names of the web pages that may call the server from a browser. Default: localhost's. */
  allowedOrigins?: string[];
}
