import type { Context } from "@opentelemetry/api";
import { abortable } from "../async/abortable.ts";
import { messageOf } from "../errors/message-of.ts";
import type { FeedbackStore } from "../feedback/feedback-store.ts";
import { type TurnRef, withExchange } from "../feedback/rated-turn.ts";
import type { Logger } from "../logging/logger.ts";
import { withinTime } from "../storage/kit/within-time.ts";
import { failSpan, inSpan } from "../telemetry/in-span.ts";
import type { LiveEvalEvent, LiveEvalOptions, LiveEvalPayload, LiveScorerOptions } from "./live-eval-options.ts";
import type { ScorerResult } from "./scorer.ts";
import { whileScoring } from "./scoring-scope.ts";

interface ScoringJob {
  options: LiveEvalOptions;
  chosen: [key: string, entry: LiveScorerOptions][];
  payload: LiveEvalPayload;
  ref: TurnRef;
  store: FeedbackStore;
  logger: Logger;
  /** The turn's trace, which the scores' spans join. */
  parent: Context;
}

/** Runs the user's code as scoring, and stops waiting for it at the time limit or at shutdown. */
type Limited = <T>(work: (signal: AbortSignal) => T | PromiseLike<T>) => Promise<T>;

/** Never rejects: nobody waits for it, so its failures go to the log. */
export async function scoreTurn(job: ScoringJob, stop: AbortSignal): Promise<void> {
  const { timeoutMs = 60_000, redact } = job.options;
  const limited: Limited = (work) =>
    withinTime(timeoutMs, (deadline) => {
      const signal = AbortSignal.any([deadline, stop]);
      signal.throwIfAborted();
      return abortable(
        whileScoring(() => work(signal)),
        signal,
      );
    });
  try {
    const payload = redact ? await limited(() => redact(job.payload)) : job.payload;
    if (!payload) throw new TypeError("eval.redact must return the payload.");
    await Promise.all(job.chosen.map(([key, entry]) => scoreWith({ ...job, payload }, key, entry, limited)));
  } catch (error) {
    job.logger.error("A turn could not be scored.", { error });
  }
}

async function judge({ scorer, params, buildPayload }: LiveScorerOptions, turn: LiveEvalPayload, signal: AbortSignal) {
  const payload = buildPayload ? await buildPayload(turn) : turn;
  const given = typeof params === "function" ? await params(turn) : params;
  return scorer.run({ payload, params: given, signal } as never);
}

function scoreWith(job: ScoringJob, scorerId: string, entry: LiveScorerOptions, limited: Limited): Promise<void> {
  const { payload, ref, store, logger, parent } = job;
  const { environment, triggerSource } = job.options;
  const attributes = {
    "gen_ai.evaluation.name": scorerId,
    "gen_ai.agent.id": ref.agentId,
    "keelson.eval.environment": environment,
    "keelson.eval.trigger_source": triggerSource,
  };
  return inSpan({ name: `evaluate ${scorerId}`, attributes, parent }, async (span) => {
    const started = Date.now();
    const scored = await limited((signal) => judge(entry, payload, signal)).catch(
      (error): ScorerResult => ({ status: "error", score: null, error: messageOf(error) }),
    );
    span.setAttributes({
      "gen_ai.evaluation.score.value": scored.score ?? undefined,
      "keelson.eval.status": scored.status,
    });
    if (scored.status === "error") {
      failSpan(span, scored.error);
      logger.warn("A live scorer failed.", { scorerId, error: scored.error });
    } else logger.debug("A turn was scored.", { scorerId, score: scored.score });

    const { traceId } = ref;
    const result = {
      ...scored,
      scorerId,
      traceId,
      payload,
      durationMs: Date.now() - started,
      environment,
      triggerSource,
    };
    const save: LiveEvalEvent["feedback"]["save"] = (given) => {
      const feedback = { feedbackSourceType: "model", ...given, traceId: given.traceId ?? traceId };
      return feedback.traceId === traceId ? store.saveFor(withExchange(ref, payload), feedback) : store.save(feedback);
    };
    if (!entry.onResult) return;
    await limited(() => entry.onResult?.({ ...result, result, feedback: { save } })).catch((error) =>
      logger.error("A live scorer's onResult failed.", { scorerId, error }),
    );
  });
}
