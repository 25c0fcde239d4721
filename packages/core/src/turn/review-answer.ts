import { toJsonText } from "../codec/to-json-value.ts";
import { checkOutput } from "../guardrails/check-output.ts";
import { runOutputMiddlewares } from "../guardrails/run-middlewares.ts";
import type { AnswerPart, ModelAnswer } from "../model/provider-types.ts";
import { asLanguageModelUsage } from "../model/sdk-internals.ts";
import { guardsFor, scopeOf } from "./guards.ts";
import { wantsStructure } from "./plan-step.ts";
import type { Turn } from "./turn.ts";

export type Review =
  { kind: "value"; value: ModelAnswer } | { kind: "retry"; middlewareId: string; reason: string; metadata?: unknown };

export function textOfAnswer({ content }: ModelAnswer): string {
  return content.map((part) => (part.type === "text" ? part.text : "")).join("");
}

export function parseOutput(
  turn: Turn,
  answer: ModelAnswer,
  text = textOfAnswer(answer),
): Promise<unknown> | undefined {
  const { response, usage, finishReason } = answer;
  return turn.options.output?.parseCompleteOutput(
    { text },
    { response, usage: asLanguageModelUsage(usage), finishReason: finishReason.unified },
  );
}

/** The text that `parseOutput` reads as `output`. The AI SDK has the model wrap a list or a choice in an object. */
function writeOutput({ options }: Turn, output: unknown): string {
  const kind = options.output?.name;
  return toJsonText(kind === "array" ? { elements: output } : kind === "choice" ? { result: output } : output);
}

/** Puts `text` in the place of the answer's first text part, and drops the others. */
function withText(content: AnswerPart[], text: string): AnswerPart[] {
  const first = content.find((part) => part.type === "text");
  if (!first) return [...content, { type: "text", text }];
  return content.flatMap((part): AnswerPart[] =>
    part === first ? [{ ...first, text }] : part.type === "text" ? [] : [part],
  );
}

/**
 * Passes a whole answer through the output middlewares and guardrails, before any of it is shown or stored. Middlewares
 * see only a final answer; guardrails also see what the model says on its way to a tool.
 */
export async function reviewAnswer(turn: Turn, answer: ModelAnswer, retryCount: number): Promise<Review> {
  const final = !answer.content.some((part) => part.type === "tool-call" && !part.providerExecuted);
  const middlewares = final && turn.operation.startsWith("generate") ? guardsFor(turn, "outputMiddlewares") : [];
  const guardrails = guardsFor(turn, "outputGuardrails");
  const text = middlewares.length + guardrails.length > 0 ? textOfAnswer(answer) : undefined;
  if (text === undefined || (text === "" && !final)) return { kind: "value", value: answer };
  const structured = final && wantsStructure(turn);
  const original = structured ? await parseOutput(turn, answer) : text;
  const before = toJsonText(original);
  const outcome = await runOutputMiddlewares(middlewares, original, scopeOf(turn), retryCount);
  if (outcome.kind === "retry") return outcome;
  const output = await checkOutput(guardrails, outcome.value, scopeOf(turn), asLanguageModelUsage(answer.usage));
  if (toJsonText(output) === before) return { kind: "value", value: answer };
  if (!structured) return { kind: "value", value: { ...answer, content: withText(answer.content, String(output)) } };
  return {
    kind: "value",
    value: { ...answer, content: withText(answer.content, writeOutput(turn, output)), reviewed: { output } },
  };
}
