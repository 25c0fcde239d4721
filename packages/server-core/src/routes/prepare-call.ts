import {
  type Agent,
  type AgentInput,
  type CallOptions,
  Output,
  type ServerProviderDeps,
  ValidationError,
} from "@keelson/core";
import { z } from "zod/v4";
import { notFound } from "../pipeline/http-error.ts";
import type { Settings } from "../settings.ts";
import type { RequestedOptions } from "./call-option-schemas.ts";
import { toClientSchema } from "./client-schema.ts";
import type { Call } from "./define-route.ts";

/** The agent checks each message, and stops at the first bad one. */
export const messages = z.array(z.unknown()).min(1).describe("UI messages or model messages, as in the AI SDK.");
export const input = z.union([z.string().min(1), messages], "expected text, or at least one message");

export function badBody(field: string, message: string): ValidationError {
  return new ValidationError("BODY_INVALID", "Bad body", [{ field, message }]);
}

export function findAgent({ agentRegistry }: ServerProviderDeps, id: string): Agent {
  const agent = agentRegistry.getAgent(id);
  if (!agent) throw notFound("AGENT_NOT_FOUND", "agent", id);
  return agent;
}

/** A system message would let any client rewrite the agent's instructions. */
export function checkInput(given: string | unknown[], field: string, settings: Settings): AgentInput {
  const isSystem = (message: unknown) => (message as { role?: unknown } | null)?.role === "system";
  const index = typeof given === "string" || settings.allowSystemMessages ? -1 : given.findIndex(isSystem);
  if (index >= 0) throw badBody(`${field}.${index}.role`, "this server takes no system messages (allowSystemMessages)");
  return given as AgentInput;
}

export function checkAllowed(requested: object, { callOptions }: Settings): void {
  const refused = Object.keys(requested).find((name) => !callOptions.has(name));
  if (refused === undefined) return;
  throw badBody(
    `options.${refused.slice(0, 100)}`,
    `a request may set only ${[...callOptions].join(", ") || "nothing"}`,
  );
}

/**
 * The options of an agent's call: what the request may set, under what only the server sets. An edge
 * runtime is asked to wait for the live evals that the call starts.
 */
export async function toCallOptions(
  { caller, exchange, settings }: Call,
  agent: Agent,
  requested: RequestedOptions = {},
  fixed: { userId?: string; conversationId?: string } = {},
): Promise<CallOptions> {
  checkAllowed(requested, settings);
  exchange.connection.waitUntil?.(exchange.finished.then(() => agent.flushEvals()));
  const { memory, output, context, ...rest } = requested;
  const owner = fixed.userId ?? caller.owner(memory?.userId ?? rest.userId);
  const schema = output?.type === "object" && (await toClientSchema(output.schema, "options.output.schema"));
  return {
    ...rest,
    userId: owner || undefined,
    conversationId: fixed.conversationId ?? memory?.conversationId ?? rest.conversationId,
    memory: memory?.options && { options: memory.options },
    output: schema ? Output.object({ schema }) : undefined,
    context: caller.context(context, owner),
    feedbackBaseUrl: exchange.baseUrl,
    requestHeaders: caller.safeHeaders(
      exchange.nodeHeaders ? Object.entries(exchange.nodeHeaders) : exchange.request.headers,
    ),
    abortSignal: exchange.signal,
  };
}
