import type { LanguageModel } from "ai";
import { callModel } from "./call-model.ts";
import { charge } from "./charge.ts";
import { resolveCandidates } from "./plan-step.ts";
import { textOfAnswer } from "./review-answer.ts";
import type { Turn } from "./turn.ts";

interface Aside {
  model?: LanguageModel;
  instructions: string;
  text: string;
  maxOutputTokens?: number;
}

/** A model call that serves the turn and is no part of its reply, such as a title. Its tokens and limits are the turn's. */
export async function askAside(turn: Turn, { model, instructions, text, maxOutputTokens }: Aside): Promise<string> {
  const answer = await callModel(turn, model ? [{ model }] : await resolveCandidates(turn), {
    instructions: [{ role: "system", content: instructions }],
    messages: [{ role: "user", content: text }],
    settings: { maxOutputTokens, abortSignal: turn.signal },
  });
  charge(turn, answer);
  return textOfAnswer(answer).trim();
}
