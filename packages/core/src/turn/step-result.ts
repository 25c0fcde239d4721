import type { ContentPart, ToolSet } from "ai";
import type { Step } from "../agent/agent-result.ts";
import { forModel } from "../conversation/for-model.ts";
import type { ModelAnswer } from "../model/provider-types.ts";
import { asLanguageModelUsage, DefaultStepResult, toResponseMessages } from "../model/sdk-internals.ts";
import type { ToolBox } from "../tools/tool-box.ts";
import type { Turn } from "./turn.ts";

interface Timing {
  startedAt: number;
  answeredAt: number;
  firstOutputAt?: number;
  toolExecutionMs: Record<string, number>;
}

interface StepParts {
  number: number;
  tools: ToolBox;
  answer: ModelAnswer;
  content: ContentPart<ToolSet>[];
  timing?: Timing;
}

const perSecond = (tokens: number | undefined, ms: number) => (ms > 0 ? ((tokens ?? 0) * 1000) / ms : 0);

function performanceOf(turn: Turn, usage: Step["usage"], timing?: Timing): Step["performance"] {
  const now = performance.now();
  const { startedAt = now, answeredAt = now, firstOutputAt, toolExecutionMs = {} } = timing ?? {};
  const responseTimeMs = answeredAt - startedAt;
  const toFirst = turn.operation.startsWith("stream") && firstOutputAt ? firstOutputAt - startedAt : undefined;
  return {
    stepTimeMs: now - startedAt,
    responseTimeMs,
    timeToFirstOutputMs: toFirst,
    toolExecutionMs,
    effectiveOutputTokensPerSecond: perSecond(usage.outputTokens, responseTimeMs),
    effectiveTotalTokensPerSecond: perSecond(usage.totalTokens, responseTimeMs),
    inputTokensPerSecond: toFirst && perSecond(usage.inputTokens, toFirst),
    outputTokensPerSecond: toFirst && perSecond(usage.outputTokens, responseTimeMs - toFirst),
  };
}

/** The AI SDK's own step object, so that its stop conditions and `prepareStep` functions work unchanged. */
export async function toStepResult(turn: Turn, { number, tools, answer, content, timing }: StepParts): Promise<Step> {
  const usage = asLanguageModelUsage(answer.usage);
  const messages = await toResponseMessages({
    content: content.map((part) => forModel(part, tools)),
    tools: tools.definitions,
  });
  return new DefaultStepResult({
    callId: turn.context.operationId,
    stepNumber: number,
    provider: answer.provider,
    modelId: answer.response.modelId,
    runtimeContext: {},
    toolsContext: {},
    content,
    finishReason: answer.finishReason.unified,
    rawFinishReason: answer.finishReason.raw,
    usage,
    performance: performanceOf(turn, usage, timing),
    warnings: answer.warnings,
    request: {},
    response: { ...answer.response, messages },
    providerMetadata: answer.providerMetadata,
  });
}
