import type { Span } from "@opentelemetry/api";
import type { Agent } from "../agent/agent.ts";
import type { HookContext } from "../agent/agent-hooks.ts";
import { type AgentSetup, checkSettings } from "../agent/agent-setup.ts";
import type { AgentOperation, CallOptions, HistoryOptions, TurnSettings } from "../agent/call-options.ts";
import type { DynamicValueOptions } from "../agent/dynamic.ts";
import { mergeContexts, type UserContext } from "../agent/operation-context.ts";
import { onAbort } from "../async/abortable.ts";
import { KeelsonError } from "../errors/keelson-error.ts";
import { UsageMeter } from "../model/usage.ts";
import type { RetrievedSource } from "../retriever/base-retriever.ts";
import type { AgentStreamPart } from "../stream/stream-part.ts";
import { currentTraceId } from "../telemetry/trace-id.ts";
import { Budget } from "./budget.ts";

/** Everything about one call that its modules share. */
export interface Turn {
  agent: Agent;
  setup: AgentSetup;
  operation: AgentOperation;
  options: CallOptions;
  /** The agent's settings under the call's. Hooks and guards add up instead, so read those from both. */
  settings: TurnSettings & { readOnly?: boolean };
  context: HookContext;
  dynamic: DynamicValueOptions;
  signal: AbortSignal;
  span?: Span;
  usage: UsageMeter;
  budget: Budget;
  /** Retrieved sources that have not joined the reply yet. */
  sources: RetrievedSource[];
  /** The ids of the text and reasoning blocks shown so far. Providers reuse theirs from step to step. */
  blockIds: Set<string>;
  /** While set, nothing is shown, run or stored: parallel input guardrails are still deciding. */
  gate?: Promise<unknown>;
  emit(part: AgentStreamPart): void;
  /** Lets go of the caller's signal and the budget's timer. */
  close(): void;
}

function layer<T extends object>(...layers: (T | undefined)[]): T {
  const merged: Record<string, unknown> = {};
  for (const values of layers) for (const key in values) if (values[key] !== undefined) merged[key] = values[key];
  return merged as T;
}

function checkCall({ memory, output }: CallOptions): void {
  if ((memory as unknown) === false)
    throw new KeelsonError(
      "OPTION_INVALID",
      "A call cannot turn memory off. Use memory: { options: { readOnly: true } }.",
    );
  if (output && !output.parseCompleteOutput)
    throw new KeelsonError(
      "OPTION_INVALID",
      "output must come from the AI SDK's Output, as in Output.object({ schema }).",
    );
}

/** A team shares one map, so a sub-agent's own defaults only fill its gaps. */
function userContextOf(setup: AgentSetup, options: CallOptions): UserContext {
  const own = mergeContexts(setup.options.context, options.context);
  const shared = options.delegation?.parent.context.context;
  if (!shared) return own;
  for (const [key, value] of own) if (!shared.has(key)) shared.set(key, value);
  return shared;
}

export function openTurn(
  agent: Agent,
  operation: AgentOperation,
  input: unknown,
  options: CallOptions,
  emit?: Turn["emit"],
): Turn {
  const { setup } = agent;
  const parent = options.delegation?.parent;
  const settings = layer<TurnSettings & HistoryOptions>(setup.options, options, options.memory?.options);
  checkSettings(settings);
  checkCall(options);
  const userId = (options.memory?.userId ?? options.userId) || undefined;
  // A user with no conversation starts a new one, which a durable call must find again when it is repeated.
  const newConversationId = () => options.journal?.idempotencyKey("conversation") ?? crypto.randomUUID();
  const conversationId =
    options.memory?.conversationId ||
    options.conversationId ||
    (userId && setup.memory ? newConversationId() : undefined);
  const abortController = new AbortController();
  const operationId = crypto.randomUUID();
  const userContext = userContextOf(setup, options);
  const context: HookContext = {
    operationId,
    traceId: currentTraceId() ?? parent?.context.traceId ?? operationId.replaceAll("-", ""),
    userId,
    conversationId,
    context: userContext,
    get: (key) => userContext.get(key),
    logger: setup.logger.child({ operationId, conversationId }),
    abortController,
    parentAgentId: parent?.agent.id,
    isActive: true,
    input,
  };
  const budget = new Budget(settings.budget, abortController, parent?.budget);
  const callers = options.abortSignal ?? options.signal;
  const stopListening = onAbort(callers, () => abortController.abort(callers?.reason));
  return {
    agent,
    setup,
    operation,
    options,
    settings,
    context,
    dynamic: { context: userContext, headers: options.requestHeaders ?? {}, userId, conversationId },
    signal: abortController.signal,
    usage: new UsageMeter(),
    budget,
    sources: [],
    blockIds: new Set(),
    // A tool that ignores an abort can outlive its turn.
    emit: (part) => void (context.isActive && emit?.(part)),
    close() {
      context.isActive = false;
      stopListening();
      budget.close();
    },
  };
}
