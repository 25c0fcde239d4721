import type { Agent } from "../agent/agent.ts";
import type { AgentResult } from "../agent/agent-result.ts";
import type { AgentInput, AgentOperation, CallOptions, PromptOptions } from "../agent/call-options.ts";
import { abortable } from "../async/abortable.ts";
import { checkAgentInput } from "../conversation/check-agent-input.ts";
import { openThread } from "../conversation/open-thread.ts";
import type { Thread } from "../conversation/thread.ts";
import { withoutOverlap } from "../conversation/without-overlap.ts";
import { KeelsonError } from "../errors/keelson-error.ts";
import { messageOf, toError } from "../errors/message-of.ts";
import { feedbackOptionsOf, wantsFeedback } from "../feedback/turn-feedback.ts";
import { RateLimitExceededError } from "../rate-limit/index.ts";
import type { LiveEvals } from "../scoring/live-evals.ts";
import { isScoring } from "../scoring/scoring-scope.ts";
import { inAgentSpan, noteAgentInput, noteAgentResult, noteCaller } from "../telemetry/agent-spans.ts";
import type { ToolBox } from "../tools/tool-box.ts";
import { finishTurn, isComplete } from "./finish-turn.ts";
import { hooksFor, notify, observe } from "./hooks.ts";
import { journaled } from "./journaled.ts";
import { resolveTools } from "./resolve-tools.ts";
import { runLoop } from "./run-loop.ts";
import { screenInput } from "./screen-input.ts";
import { openTurn, type Turn } from "./turn.ts";

/** Whoever streams a turn. */
export interface TurnListener {
  emit: Turn["emit"];
  /** The input has been accepted, and parts follow. */
  started(turn: Turn, thread: Thread, tools: ToolBox): void;
}

/** One call, from its input to its stored reply. All four of an agent's methods end up here. */
export function runTurn(
  agent: Agent,
  operation: AgentOperation,
  given: AgentInput | PromptOptions,
  options: CallOptions = {},
  listener?: TurnListener,
): Promise<AgentResult> {
  if (typeof given === "object" && given !== null && ("prompt" in given || "messages" in given)) {
    return runTurn(
      agent,
      operation,
      "prompt" in given ? given.prompt : given.messages,
      { ...given, ...options },
      listener,
    );
  }
  return inAgentSpan(agent, options, async (span) => {
    const turn = openTurn(agent, operation, given, options, listener?.emit);
    turn.span = span;
    noteCaller(turn);
    const evals = agent.setup.evals && !isScoring() ? agent.setup.evals : undefined;
    try {
      const input = await checkAgentInput(given);
      const result = await withoutOverlap(turn, input, () => answer(turn, input, listener, evals));
      noteAgentResult(span, turn, result);
      if (options.onFinish) await observe(turn, "onFinish", () => options.onFinish?.(result));
      await notify(turn, "onEnd", { conversationId: result.conversationId, output: result, error: undefined });
      const { finishReason, rawFinishReason, stoppedBy, totalUsage, feedback } = result;
      const rated = feedback && { feedback: { ...feedback } };
      turn.emit({ type: "finish", finishReason, rawFinishReason, stoppedBy, totalUsage, ...rated });
      return result;
    } catch (error) {
      await reportFailure(turn, error, listener !== undefined);
      throw error;
    } finally {
      turn.close();
    }
  });
}

async function answer(
  turn: Turn,
  given: AgentInput,
  listener: TurnListener | undefined,
  evals: LiveEvals | undefined,
): Promise<AgentResult> {
  turn.signal.throwIfAborted();
  const feedback = wantsFeedback(turn) ? await feedbackOptionsOf(turn) : undefined;
  for (const hook of hooksFor(turn, "onStart"))
    await abortable(hook({ agent: turn.agent, context: turn.context }), turn.signal);
  const screened = await abortable(screenInput(turn, given), turn.signal);
  noteAgentInput(screened);
  const tools = await abortable(resolveTools(turn), turn.signal);
  const thread = await openThread(turn, screened, tools);
  listener?.started(turn, thread, tools);
  turn.emit({ type: "start" });
  try {
    const result = await finishTurn(turn, thread, await runLoop(turn, thread, tools), feedback);
    if (evals && thread.changed && isComplete(result.stoppedBy))
      await journaled(turn, "evals", async () => evals.submit(turn, thread));
    return result;
  } catch (error) {
    await thread.saveInterrupted(wasAborted(turn, error));
    if (error instanceof RateLimitExceededError) await thread.forgetInput();
    throw error;
  }
}

/** Keelson also uses the abort controller to enforce its own rules, and that is a failure. */
function wasAborted(turn: Turn, error: unknown): boolean {
  return turn.signal.aborted && error === turn.signal.reason && !KeelsonError.is(error);
}

async function reportFailure(turn: Turn, thrown: unknown, streaming: boolean): Promise<void> {
  const error = toError(thrown);
  const aborted = wasAborted(turn, thrown);
  turn.context.abortController.abort(thrown);
  if (!aborted) {
    // A stream may have no reader, and then this is the only trace of the failure.
    if (streaming) turn.context.logger.error("An agent's stream failed.", { error });
    await notify(turn, "onError", { error });
  }
  await notify(turn, "onEnd", { conversationId: turn.context.conversationId, output: undefined, error });
  turn.emit(aborted ? { type: "abort", reason: messageOf(thrown) } : { type: "error", error: thrown });
}
