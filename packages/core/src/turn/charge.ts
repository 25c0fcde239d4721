import type { LanguageModelUsage } from "ai";
import type { ModelAnswer } from "../model/provider-types.ts";
import { asLanguageModelUsage } from "../model/sdk-internals.ts";
import type { Turn } from "./turn.ts";

/** Counts an answer's tokens toward the turn's total, its supervisor's and their budgets. */
export function charge(turn: Turn, answer: ModelAnswer): LanguageModelUsage {
  const usage = asLanguageModelUsage(answer.usage);
  turn.budget.spend(usage.totalTokens);
  addUsage(turn, usage);
  return usage;
}

/** Usage reaches the supervisor as it arises, so a sub-agent that fails later is still counted. */
export function addUsage(turn: Turn, usage: LanguageModelUsage | undefined): void {
  turn.usage.add(usage);
  turn.options.delegation?.usage.add(usage);
}
