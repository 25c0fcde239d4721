import type { Span } from "@opentelemetry/api";
import type { Agent } from "../agent/agent.ts";
import type { AgentResult } from "../agent/agent-result.ts";
import type { CallOptions } from "../agent/call-options.ts";
import type { ScreenedInput } from "../turn/screen-input.ts";
import type { Turn } from "../turn/turn.ts";
import { capture } from "./capture.ts";
import { inSpan } from "./in-span.ts";
import { isSecretName } from "./mask-secrets.ts";
import { measured } from "./metrics.ts";
import { scopeIn } from "./span-scope.ts";
import { type AnyMessage, writeAnswer, writeMessages } from "./write-messages.ts";

// Names and attributes in this folder follow OpenTelemetry's conventions for generative AI.

/** Content is withheld from the start, and until `noteAgentInput` has the guardrails' verdict. */
export function inAgentSpan<T>(agent: Agent, options: CallOptions, work: (span: Span) => Promise<T>): Promise<T> {
  const attributes = {
    "gen_ai.operation.name": "invoke_agent",
    "gen_ai.agent.id": agent.id,
    "gen_ai.agent.name": agent.name,
  };
  const spec = {
    name: `invoke_agent ${agent.name}`,
    attributes,
    telemetry: agent.setup.app?.telemetry,
    withheld: true,
    end: options.delegation?.endSpan,
  };
  return measured("agent", attributes, () => inSpan(spec, work));
}

/** Says whose call the innermost span is, and what must not show below it. */
export function noteCaller({ context, options }: Turn): void {
  const scope = scopeIn();
  if (!scope) return;
  const secretHeaders = Object.entries(options.requestHeaders ?? {}).filter(([name]) => isSecretName(name));
  scope.hidden = [context.context, secretHeaders.map(([, value]) => value)];
  scope.span.setAttributes({ "gen_ai.conversation.id": context.conversationId, "user.id": context.userId });
}

export function noteAgentInput({ input, verdict }: ScreenedInput): void {
  const scope = scopeIn();
  if (!scope) return;
  const release = () => {
    scope.withheld = false;
    const messages = typeof input === "string" ? [{ role: "user", content: input }] : (input as AnyMessage[]);
    capture("gen_ai.input.messages", (json) => writeMessages(json, messages), scope);
  };
  if (verdict) verdict.then(release, () => {});
  else release();
}

export function noteAgentResult(span: Span, turn: Turn, result: AgentResult): void {
  if (!span.isRecording()) return;
  span.setAttributes({
    "gen_ai.conversation.id": result.conversationId,
    "gen_ai.usage.input_tokens": result.usage.inputTokens,
    "gen_ai.usage.output_tokens": result.usage.outputTokens,
    "gen_ai.response.finish_reasons": [result.finishReason],
    "keelson.stopped_by": result.stoppedBy,
    "user.id": turn.context.userId,
  });
  capture("gen_ai.output.messages", (json) => writeAnswer(json, result.text, result.finishReason));
}
