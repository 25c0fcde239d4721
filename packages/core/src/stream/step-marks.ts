import { createNullLanguageModelUsage } from "../model/sdk-internals.ts";
import type { AgentStreamPart } from "./stream-part.ts";

/** The parts that frame a step which took no model call, and so no time or tokens. */
export function toStepMarks(): { start: AgentStreamPart; finish: AgentStreamPart } {
  const performance = {
    stepTimeMs: 0,
    responseTimeMs: 0,
    toolExecutionMs: {},
    effectiveOutputTokensPerSecond: 0,
    effectiveTotalTokensPerSecond: 0,
    inputTokensPerSecond: undefined,
    outputTokensPerSecond: undefined,
    timeToFirstOutputMs: undefined,
  };
  const response = { id: crypto.randomUUID(), modelId: "none", timestamp: new Date() };
  const unknown = { finishReason: "other", rawFinishReason: undefined, providerMetadata: undefined } as const;
  return {
    start: { type: "start-step", request: {}, warnings: [] },
    finish: { type: "finish-step", response, usage: createNullLanguageModelUsage(), performance, ...unknown },
  };
}
