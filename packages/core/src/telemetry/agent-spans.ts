import { type Span, SpanKind } from "@opentelemetry/api";
import type { Agent } from "../agent/agent.ts";
import type { AgentResult } from "../agent/agent-result.ts";
import type { Attempt } from "../model/call-provider.ts";
import type { PreparedCall } from "../model/prepare-call.ts";
import type { ToolRun } from "../tools/tool-run.ts";
import type { Turn } from "../turn/turn.ts";
import { failSpan, inSpan } from "./in-span.ts";

// Names and attributes follow OpenTelemetry's conventions for generative AI.

export function inAgentSpan<T>(agent: Agent, work: (span: Span) => Promise<T>): Promise<T> {
  const attributes = {
    "gen_ai.operation.name": "invoke_agent",
    "gen_ai.agent.id": agent.id,
    "gen_ai.agent.name": agent.name,
  };
  return inSpan({ name: `invoke_agent ${agent.name}`, attributes }, work);
}

export function noteAgentResult(span: Span, turn: Turn, result: AgentResult): void {
  span.setAttributes({
    "gen_ai.conversation.id": result.conversationId,
    "gen_ai.usage.input_tokens": result.usage.inputTokens,
    "gen_ai.usage.output_tokens": result.usage.outputTokens,
    "gen_ai.response.finish_reasons": [result.finishReason],
    "user.id": turn.context.userId,
  });
}

export function inModelSpan(
  turn: Turn,
  { model, call }: PreparedCall,
  attempt: () => Promise<Attempt>,
): Promise<Attempt> {
  const attributes = {
    "gen_ai.operation.name": "chat",
    "gen_ai.provider.name": model.provider,
    "gen_ai.request.model": model.modelId,
    "gen_ai.request.temperature": call.temperature,
    "gen_ai.request.max_tokens": call.maxOutputTokens,
    "gen_ai.conversation.id": turn.context.conversationId,
  };
  return inSpan({ name: `chat ${model.modelId}`, kind: SpanKind.CLIENT, attributes }, async (span) => {
    const outcome = await attempt();
    if (outcome.kind === "failed") failSpan(span, outcome.error);
    else {
      const { response, usage, finishReason } = outcome.answer;
      span.setAttributes({
        "gen_ai.response.id": response.id,
        "gen_ai.response.model": response.modelId,
        "gen_ai.response.finish_reasons": [finishReason.unified],
        "gen_ai.usage.input_tokens": usage.inputTokens.total,
        "gen_ai.usage.output_tokens": usage.outputTokens.total,
      });
    }
    return outcome;
  });
}

export function inToolSpan<T>({ tool, call }: ToolRun, work: (span: Span) => Promise<T>): Promise<T> {
  const attributes = {
    "gen_ai.operation.name": "execute_tool",
    "gen_ai.tool.name": tool.name,
    "gen_ai.tool.call.id": call.toolCallId,
  };
  return inSpan({ name: `execute_tool ${tool.name}`, attributes }, work);
}
