import type { Awaitable } from "../async/awaitable.ts";
import type { FeedbackStore } from "../feedback/feedback-store.ts";
import type { LogFeed } from "../logging/log-feed.ts";
import type { Logger } from "../logging/logger.ts";
import type { Memory } from "../memory/memory.ts";
import type { Schema } from "../schema/schema.ts";
import type { Telemetry } from "../telemetry/telemetry.ts";
import type { WorkflowRegistry } from "../workflow/workflow-registry.ts";
import type { AgentRegistry } from "./agent-registry.ts";
import type { SpanFeed } from "./span-feed.ts";

/** The parts of an app that its server and plugins work with. */
export interface Host {
  agentRegistry: AgentRegistry;
  workflowRegistry: WorkflowRegistry;
  /** The app's memory, or its in-process default. An agent may have another: ask `agent.getMemory()`. */
  memory: Memory;
  feedback: FeedbackStore;
  logger: Logger;
  logs: LogFeed;
  /** Pass it to the span of any work that enters the app here. */
  telemetry?: Telemetry;
}

/** Who may call a route once auth is on: anyone, a signed-in user, or whoever has the console key. */
export type RouteAccess = "public" | "user" | "console";

export interface RouteCall {
  request: Request;
  /** The path's parameters, decoded. A final `*` is the parameter `*`. */
  params: Record<string, string>;
  /** Set when the request carried a valid token. Its `id` wins over any user id in the request. */
  user?: { id: string; [claim: string]: unknown };
  /** Set on every call, public ones too, while the server has auth on. */
  authScheme?: "bearer";
  /** The server's address as its clients see it, with no final slash. */
  baseUrl: string;
  /** Reads the body as text, within the server's limits of size and nesting. Use it instead of the request's own methods. */
  text(): Promise<string>;
  /** Tells the server of work that goes on after the response, so that a shutdown or an edge runtime waits for it. */
  waitUntil(work: Promise<unknown>): void;
}

export interface Route {
  method: "GET" | "POST" | "PUT" | "PATCH" | "DELETE";
  /** Such as `/a2a/:agentId` or `/console/*`. */
  path: string;
  access: RouteAccess;
  summary: string;
  tags?: string[];
  /** These describe the route in OpenAPI. The handler validates for itself, as protocols have their own errors. */
  body?: Schema;
  query?: Schema;
  /** A `KeelsonError` that it throws becomes an error response. */
  handle(call: RouteCall): Awaitable<Response>;
}

/** How a package adds routes and background work to an app, without the server knowing of it. */
export interface Plugin {
  /** Offered by the `observability` plugin, which then receives the app's spans. */
  readonly telemetry?: Telemetry;
  /** Called once, as the app is constructed. Returns the routes to serve. */
  attach(host: Host): Route[];
  /** Called before the server listens. */
  start?(): Awaitable<void>;
  /** Called as shutdown begins, while requests still drain. End open-ended streams here. */
  drain?(): Awaitable<void>;
  /** Called once the server has stopped, before storage closes. */
  stop?(): Awaitable<void>;
  /** Offered by the `observability` plugin, for the server to pass on over `/ws/observability`. */
  readonly spanFeed?: SpanFeed;
}
