import type { SystemModelMessage } from "ai";
import type { Instructions } from "../agent/agent-options.ts";
import type { Step } from "../agent/agent-result.ts";
import { resolveDynamic } from "../agent/dynamic.ts";
import { trimHistory } from "../conversation/trim-history.ts";
import { KeelsonError } from "../errors/keelson-error.ts";
import { messageOf } from "../errors/message-of.ts";
import { type FallbackModel, firstAvailable, toCandidates } from "../model/model-choice.ts";
import type { ModelRequest } from "../model/prepare-call.ts";
import { prepareLanguageModelCallOptions, prepareToolChoice, prepareTools } from "../model/sdk-internals.ts";
import { toJsonSchema } from "../schema/json-schema.ts";
import type { ToolBox } from "../tools/tool-box.ts";
import type { Prompt } from "./build-prompt.ts";
import type { Turn } from "./turn.ts";

/** One model call, decided but not yet made. */
export interface StepPlan {
  number: number;
  candidates: FallbackModel[];
  request: ModelRequest;
  tools: ToolBox;
}

export function wantsStructure(turn: Turn): boolean {
  return turn.options.output !== undefined && turn.options.output.name !== "text";
}

export function stepLimit({ settings, setup, options }: Turn): number {
  const chosen = settings.maxSteps ?? options.delegation?.maxSteps;
  return chosen ?? (settings.stopWhen ? Number.POSITIVE_INFINITY : setup.team.members.length * 10 || 5);
}

export async function resolveCandidates(turn: Turn): Promise<FallbackModel[]> {
  return toCandidates(await resolveDynamic(turn.setup.options.model, turn.dynamic));
}

/** The AI SDK does not say whose parameters it could not describe. */
async function blameTool({ tools }: ToolBox, error: unknown): Promise<never> {
  for (const { name, parameters } of tools.values()) {
    await toJsonSchema(parameters).catch((cause) => {
      const message = `The parameters of tool "${name}" cannot be shown to a model: ${messageOf(cause)}`;
      throw new KeelsonError("TOOL_INVALID", message, { cause });
    });
  }
  throw error;
}

function toSystemMessages(instructions: Instructions): SystemModelMessage[] {
  return typeof instructions === "string" ? [{ role: "system", content: instructions }] : [instructions].flat();
}

/** Plans each step of a turn. As in the AI SDK, instructions and messages from `prepareStep` carry over to later steps. */
export function createPlanner(
  turn: Turn,
  initial: Prompt,
  tools: ToolBox,
  candidates: FallbackModel[],
): (steps: Step[]) => Promise<StepPlan> {
  const { settings, options } = turn;
  let { instructions, messages } = initial;
  return async (steps) => {
    messages = [...messages, ...(steps.at(-1)?.response.messages ?? [])];
    const change = await settings.prepareStep?.({
      steps,
      stepNumber: steps.length,
      model: await firstAvailable(candidates, turn.dynamic),
      instructions,
      initialInstructions: initial.instructions,
      messages,
      initialMessages: initial.messages,
      responseMessages: steps.flatMap((step) => step.response.messages),
      toolsContext: {},
      runtimeContext: Object.fromEntries(turn.context.context),
    });
    instructions = toSystemMessages(change?.instructions ?? change?.system ?? instructions);
    messages = change?.messages ?? messages;
    const active = tools.only(change?.activeTools ?? options.activeTools);
    // The last step that the cap allows has to produce the object.
    const mustAnswer = wantsStructure(turn) && steps.length > 0 && steps.length + 1 === stepLimit(turn);
    const request: ModelRequest = {
      instructions,
      messages: settings.maxHistoryTokens ? trimHistory(messages, settings.maxHistoryTokens) : messages,
      settings: {
        ...prepareLanguageModelCallOptions(change ? { ...settings, ...change } : settings),
        tools: await prepareTools({ tools: active.definitions }).catch((error) => blameTool(active, error)),
        toolChoice: prepareToolChoice({
          toolChoice: mustAnswer ? "none" : (change?.toolChoice ?? settings.toolChoice),
        }),
        responseFormat: await options.output?.responseFormat,
        providerOptions: mergeProviderOptions(
          turn.setup.options.providerOptions,
          options.providerOptions,
          change?.providerOptions,
        ),
        headers: settings.headers,
        abortSignal: turn.signal,
      },
    };
    return {
      number: steps.length,
      candidates: change?.model ? [{ model: change.model }] : candidates,
      request,
      tools: active,
    };
  };
}

type ProviderOptions = ModelRequest["settings"]["providerOptions"];

function mergeProviderOptions(...layers: ProviderOptions[]): ProviderOptions {
  const merged = new Map<string, object>();
  for (const [provider, values] of layers.flatMap((layer) => Object.entries(layer ?? {}))) {
    merged.set(provider, { ...merged.get(provider), ...values });
  }
  return merged.size > 0 ? (Object.fromEntries(merged) as ProviderOptions) : undefined;
}
