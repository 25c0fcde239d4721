import type { AgentExecutor } from "@a2a-js/sdk/server";
import { type Agent, type AnyWorkflow, KeelsonError, type RouteCall, type Schema } from "@keelson/core";
import { type Awaitable, checkInteger } from "@keelson/core/adapter";
import type { SecurityRequirements, SecurityScheme } from "../card/security.ts";
import type { OutboundOptions } from "../outbound/url-guard.ts";
import type { TaskStore } from "./task-store.ts";

const DAY_MS = 24 * 3_600_000;

export interface Skill {
  id: string;
  name: string;
  description: string;
  tags?: string[];
  examples?: string[];
  inputModes?: string[];
  outputModes?: string[];
}

/** What a card says. By default it follows from the agent: its name, its purpose, and its tools as skills. */
export interface CardOptions {
  name?: string;
  description?: string;
  version?: string;
  skills?: Skill[];
  /** Media types, or patterns such as `image/*`. A part of any other type is refused. */
  inputModes?: string[];
  outputModes?: string[];
  documentationUrl?: string;
  iconUrl?: string;
  extensions?: { uri: string; description?: string; required?: boolean; params?: Record<string, unknown> }[];
}

export interface ServedOptions extends CardOptions {
  /** What the extended card says differently. Without it, there is no extended card. */
  extendedCard?: CardOptions | ((caller: { user: RouteCall["user"] }) => Awaitable<CardOptions>);
  /** Makes an agent answer with an object, which becomes a data artifact. */
  output?: Schema;
  /** Reads each of an agent's answers, and decides the task's state and further artifacts. */
  taskAgent?: Agent;
}

export interface PushOptions {
  /** Tries of each notification. Default: 10. */
  maxAttempts?: number;
  /** The wait before the first retry, which then doubles up to five minutes. Default: 1,000. */
  retryDelayMs?: number;
  /** The time that one try may take. Default: 10,000. */
  timeoutMs?: number;
}

export interface A2AServerOptions {
  /** Names the server in logs. A card has its agent's name. */
  name?: string;
  /** The cards' version. Default: 1.0.0. */
  version?: string;
  /** For the cards of agents that have no purpose. */
  description?: string;
  provider?: { organization: string; url: string };
  /** The public address for cards. Default: the server's, as the request shows it. */
  baseUrl?: string;
  /** `false` gives a card protocol 0.3's fields only if the request names that version. Default: true. */
  legacyCardFields?: boolean;
  /** Default: a bearer token, if the server has auth. */
  securitySchemes?: Record<string, SecurityScheme>;
  /** Default: any one of `securitySchemes`. */
  security?: SecurityRequirements;

  /** Served besides the app's agents. */
  agents?: Record<string, Agent>;
  filterAgents?(agents: { items: Agent[] }): Agent[];
  /** Gives some of the app's workflows a key of their own. It wins over an agent with that key. */
  workflows?: Record<string, AnyWorkflow>;
  filterWorkflows?(workflows: { items: AnyWorkflow[] }): AnyWorkflow[];
  executors?: Record<string, AgentExecutor>;
  /** Whose card is at `/.well-known/agent-card.json`. Default: the first. */
  defaultAgent?: string;
  /** Settings by served id. */
  agentOptions?: Record<string, ServedOptions>;

  taskStore?: TaskStore;
  /** How long a finished task is kept. Default: 7 days. */
  taskTtlMs?: number;
  /** How long a task waits for a follow-up. Default: 30 days. */
  waitingTaskTtlMs?: number;
  /** Whether a message that is sent again gets its first task. Default: true. */
  deduplicateMessages?: boolean;
  /** How long after its instance dies a task is taken over. Default: 15,000. */
  leaseMs?: number;
  /** How often to look for such tasks, and for push notifications to retry. Default: 1,000. */
  pollMs?: number;
  /** How long a shutdown waits for tasks at work. Default: 5,000. */
  shutdownGraceMs?: number;

  pushNotifications?: boolean | PushOptions;
  outbound?: OutboundOptions;
  files?: {
    /** `false` passes a checked URL on to the model. Default: true. */
    download?: boolean;
    /** For all the linked files of one message. Default: 20 MB. */
    maxBytes?: number;
  };
  /** Puts U+001E before each event's JSON, for clients that were written for VoltAgent. The official client fails on it. */
  legacyRecordSeparator?: boolean;
}

/** The options, checked and with their defaults. */
export function toSettings(options: A2AServerOptions) {
  const { taskTtlMs = 7 * DAY_MS, waitingTaskTtlMs = 30 * DAY_MS, leaseMs = 15_000, pollMs = 1000 } = options;
  const { version = "1.0.0", shutdownGraceMs = 5000, deduplicateMessages = true, pushNotifications = true } = options;
  const {
    maxAttempts = 10,
    retryDelayMs = 1000,
    timeoutMs = 10_000,
  } = typeof pushNotifications === "object" ? pushNotifications : {};
  const { download = true, maxBytes = 20_000_000 } = options.files ?? {};
  const times = { taskTtlMs, waitingTaskTtlMs, leaseMs, pollMs };
  const push = { maxAttempts, retryDelayMs, timeoutMs };
  for (const [name, value] of Object.entries({ ...times, ...push, maxBytes })) checkInteger(name, value, 1);
  checkInteger("shutdownGraceMs", shutdownGraceMs, 0);
  if (options.baseUrl !== undefined && !/^https?:\/\/./.test(options.baseUrl))
    throw new KeelsonError(
      "OPTION_INVALID",
      `baseUrl must be an absolute http or https URL, not "${options.baseUrl}".`,
    );
  return {
    ...options,
    ...times,
    version,
    shutdownGraceMs,
    deduplicateMessages,
    pushNotifications: pushNotifications !== false,
    push,
    files: { download, maxBytes },
  };
}

export type Settings = ReturnType<typeof toSettings>;
