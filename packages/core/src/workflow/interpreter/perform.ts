import { decode, encode } from "../../codec/codec.ts";
import { KeelsonError } from "../../errors/keelson-error.ts";
import { retryDelay } from "../definition/retry-config.ts";
import type { Encoded } from "../journal/entry.ts";
import { Attempt } from "./attempt.ts";
import type { Place } from "./place.ts";
import { tryOnce, type Work } from "./try-once.ts";

/** Parks for as long as the code at `key` waits for an answer, a retry's delay, or a suspended run to go on. */
async function awaitTurn({ segment, stop }: Place, key: string): Promise<void> {
  const { history, strands } = segment;
  const { asked = [], notBefore = 0 } = history.progress.get(key) ?? {};
  const answered = () => asked.some(({ path }) => !history.questions.has(path));
  if (asked.length > 0 && !answered()) await strands.park(stop, { ready: answered });
  if (notBefore > Date.now()) await strands.park(stop, { until: notBefore });
  await segment.admit(stop);
}

/** Data that resumed a run suspended from outside goes to the first step to run, if the workflow's schema is that step's. */
function inheritAnswer({ segment, node, frame, path }: Place): void {
  const text = segment.history.answers.get("");
  if (text === undefined || node.resumeSchema || frame.parent || decode(text) === undefined) return;
  if (!segment.holdsBack && !segment.history.answers.has(path))
    segment.record({ type: "answer", path, text, signal: 0 });
}

/** A step that awaits another run hears of a shutdown through that run, and has not failed. */
function isInterruption(attempt: Attempt, error: Error): boolean {
  return attempt.interrupted || (attempt.place.segment.holdsBack && KeelsonError.is(error, "WORKFLOW_HANDED_OVER"));
}

/**
 * Runs user code until it has an outcome, through retries and suspensions, and journals that outcome under `key`
 * together with what the code changed. Rejects with the last error once the retries are used up.
 */
export async function perform(
  place: Place,
  key: string,
  work: Work,
  readData = () => decode(place.input),
): Promise<Encoded> {
  const { segment, frame, policy, stop, path } = place;
  const type = key === path ? "done" : "keep";
  for (;;) {
    await awaitTurn(place, key);
    if (type === "done") inheritAnswer(place);
    const attempt = new Attempt(place, key);
    const outcome = await tryOnce(attempt, work, readData);
    if (outcome.kind === "aborted") segment.cancel(outcome.reason);
    stop.check();
    if (outcome.kind === "done") {
      segment.record({ type, path: key, text: outcome.text, ...attempt.effects() });
      await segment.checkpoint(type === "done");
      return outcome.text;
    }
    if (outcome.kind === "bailed") {
      segment.record({ type: "keep", path: `${frame.path}#bail`, text: outcome.text, ...attempt.effects() });
      segment.record({ type: "done", path, text: outcome.text });
      frame.stop.stop(new KeelsonError("WORKFLOW_BAILED", `Step "${path}" completed the workflow early.`));
      await segment.checkpoint(true);
      stop.check();
    } else if (outcome.kind === "asked") {
      // An agent reports the tokens of its replayed calls too, so they are counted when its step is done.
      segment.record({ type: "ask", path: key, questions: outcome.questions, ...attempt.effects(), usage: undefined });
      await segment.flush();
    } else if (outcome.kind === "failed" && !isInterruption(attempt, outcome.error)) {
      if (outcome.final || attempt.retryCount >= (policy.attempts ?? 0)) throw outcome.error;
      const until = Date.now() + retryDelay(policy, attempt.retryCount);
      segment.record({ type: "retry", path: key, text: encode(outcome.error), until, forget: attempt.forget });
      await segment.checkpoint(false);
    }
  }
}

/** Makes a decision once per run, before anything acts on it. A replay takes the journal's word. */
export async function decide(place: Place, name: string, work: Work, readData?: () => unknown): Promise<Encoded> {
  const key = `${place.path}#${name}`;
  return place.segment.history.kept.get(key) ?? perform(place, key, work, readData);
}
