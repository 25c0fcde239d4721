import { type Attributes, type Span, SpanKind } from "@opentelemetry/api";
import type { Attempt } from "../model/call-provider.ts";
import type { PreparedCall } from "../model/prepare-call.ts";
import type { ModelAnswer, ProviderCall } from "../model/provider-types.ts";
import { guardsFor } from "../turn/guards.ts";
import type { Turn } from "../turn/turn.ts";
import { capture } from "./capture.ts";
import { failSpan, inSpan } from "./in-span.ts";
import { instruments, measured } from "./metrics.ts";
import { scopeIn } from "./span-scope.ts";
import { writeAnswer, writeMessages, writeParts } from "./write-messages.ts";

/** The providers that the conventions spell otherwise than the AI SDK does. */
const PROVIDER_NAMES = new Map([
  ["amazon-bedrock", "aws.bedrock"],
  ["azure", "azure.ai.openai"],
  ["google", "gcp.gemini"],
  ["mistral", "mistral_ai"],
  ["vertex", "gcp.vertex_ai"],
  ["xai", "x_ai"],
]);

/** The AI SDK adds the API to the provider's name: `openai.responses`. */
function providerName(provider: string): string {
  const dot = provider.indexOf(".");
  const vendor = provider.startsWith("google.vertex") ? "vertex" : dot < 0 ? provider : provider.slice(0, dot);
  return PROVIDER_NAMES.get(vendor) ?? vendor;
}

function noteRequest(span: Span, turn: Turn, call: ProviderCall): void {
  span.setAttributes({
    "gen_ai.conversation.id": turn.context.conversationId,
    "gen_ai.output.type": call.responseFormat?.type,
    "gen_ai.request.temperature": call.temperature,
    "gen_ai.request.max_tokens": call.maxOutputTokens,
    "gen_ai.request.top_p": call.topP,
    "gen_ai.request.top_k": call.topK,
    "gen_ai.request.seed": call.seed,
    "gen_ai.request.frequency_penalty": call.frequencyPenalty,
    "gen_ai.request.presence_penalty": call.presencePenalty,
    "gen_ai.request.stop_sequences": call.stopSequences,
  });
}

/** The answer is still as the model gave it, so where guards will judge it, only the agent's span shows it. */
function captureExchange(turn: Turn, { prompt }: ProviderCall, answer?: ModelAnswer): void {
  const reviewed = guardsFor(turn, "outputMiddlewares").length > 0;
  // A middleware's retry quotes the rejected answer in the next prompt.
  if (reviewed && turn.settings.maxMiddlewareRetries) return;
  const system = prompt.flatMap(({ role, content }) => (role === "system" ? [{ type: "text", text: content }] : []));
  capture("gen_ai.system_instructions", (json) => writeParts(json, system));
  const messages = prompt.filter(({ role }) => role !== "system");
  capture("gen_ai.input.messages", (json) => writeMessages(json, messages));
  if (answer && !reviewed && guardsFor(turn, "outputGuardrails").length === 0)
    capture("gen_ai.output.messages", (json) => writeAnswer(json, answer.content, answer.finishReason.unified));
}

function noteAnswer(span: Span, labels: Attributes, { response, usage, finishReason }: ModelAnswer, wait?: number) {
  const { inputTokens: input, outputTokens: output } = usage;
  if (span.isRecording()) {
    span.setAttributes({
      "gen_ai.response.id": response.id,
      "gen_ai.response.model": response.modelId,
      "gen_ai.response.finish_reasons": [finishReason.unified],
      "gen_ai.response.time_to_first_chunk": wait,
      "gen_ai.usage.input_tokens": input.total,
      "gen_ai.usage.output_tokens": output.total,
      "gen_ai.usage.cache_read.input_tokens": input.cacheRead,
      "gen_ai.usage.cache_creation.input_tokens": input.cacheWrite,
      "gen_ai.usage.reasoning.output_tokens": output.reasoning,
    });
  }
  const made = instruments();
  if (!made) return;
  if (input.total !== undefined) made.tokens.record(input.total, { ...labels, "gen_ai.token.type": "input" });
  if (output.total !== undefined) made.tokens.record(output.total, { ...labels, "gen_ai.token.type": "output" });
  if (wait !== undefined) made.firstChunk.record(wait, labels);
}

/** One attempt at a model call. `stream` is given for a streamed one, and knows when its first part came. */
export function inModelSpan(
  turn: Turn,
  { model, call }: PreparedCall,
  stream: { firstOutputAt?: number } | undefined,
  attempt: () => Promise<Attempt>,
): Promise<Attempt> {
  const attributes = {
    "gen_ai.operation.name": "chat",
    "gen_ai.provider.name": providerName(model.provider),
    "gen_ai.request.model": model.modelId,
  };
  // Stream guardrails run inside this span, and one of them may hand the raw text to an agent.
  const spec = { name: `chat ${model.modelId}`, kind: SpanKind.CLIENT, attributes, withheld: true };
  const work = async (span: Span) => {
    const startedAt = performance.now();
    if (span.isRecording()) noteRequest(span.setAttribute("gen_ai.request.stream", stream !== undefined), turn, call);
    let answer: ModelAnswer | undefined;
    try {
      const outcome = await attempt();
      if (outcome.kind === "failed") failSpan(span, outcome.error);
      else {
        answer = outcome.answer;
        const firstAt = stream?.firstOutputAt;
        noteAnswer(span, attributes, answer, firstAt && (firstAt - startedAt) / 1000);
      }
      return outcome;
    } finally {
      const scope = scopeIn();
      if (scope) {
        scope.withheld = false;
        captureExchange(turn, call, answer);
      }
    }
  };
  return measured("model", attributes, () => inSpan(spec, work));
}
