import type { AgentInput } from "../agent/call-options.ts";
import { checkInput, isParallel } from "../guardrails/check-input.ts";
import { runInputMiddlewares } from "../guardrails/run-middlewares.ts";
import { allowRetry, guardsFor, scopeOf } from "./guards.ts";
import type { Turn } from "./turn.ts";

export interface ScreenedInput {
  input: AgentInput;
  /** The reasons that middlewares gave for their retries, for the model to read. */
  notes: string[];
  /** The verdict of the guardrails that run beside the model, if there are any. */
  verdict?: Promise<unknown>;
}

/** Runs the input middlewares, then the input guardrails. */
export async function screenInput(turn: Turn, given: AgentInput): Promise<ScreenedInput> {
  const scope = scopeOf(turn);
  const middlewares = guardsFor(turn, "inputMiddlewares");
  const notes: string[] = [];
  let input = given;
  while (middlewares.length > 0) {
    const outcome = await runInputMiddlewares(middlewares, given, scope, notes.length);
    if (outcome.kind === "value") {
      input = outcome.value;
      break;
    }
    await allowRetry(turn, outcome, notes.length);
    notes.push(outcome.reason);
  }
  const guardrails = guardsFor(turn, "inputGuardrails");
  if (guardrails.length > 0)
    input = await checkInput(
      guardrails.filter((guardrail) => !isParallel(guardrail)),
      input,
      scope,
    );
  turn.context.input = input;
  const parallel = guardrails.filter(isParallel);
  if (parallel.length === 0) return { input, notes };
  const verdict = Promise.all(parallel.map((guardrail) => checkInput([guardrail], input, scope)));
  verdict.catch((error) => turn.context.abortController.abort(error));
  return { input, notes, verdict };
}
