import { sleep } from "../../async/sleep.ts";
import { decode, encode } from "../../codec/codec.ts";
import { KeelsonError } from "../../errors/keelson-error.ts";
import { toError } from "../../errors/message-of.ts";
import { validate } from "../../schema/validate.ts";
import { describeSchema } from "../definition/describe-workflow.ts";
import type { StepContext } from "../definition/step-context.ts";
import type { Encoded, Question } from "../journal/entry.ts";
import type { Attempt } from "./attempt.ts";
import { createContext } from "./create-context.ts";
import type { Place } from "./place.ts";

export type Work = (context: StepContext, attempt: Attempt) => unknown;

export type TryOutcome =
  | { kind: "done"; text: Encoded }
  | { kind: "bailed"; text: Encoded }
  | { kind: "asked"; questions: Question[] }
  | { kind: "aborted"; reason?: string }
  /** `final` marks a fault in the step's data, which another try would not mend and must not repeat its effects for. */
  | { kind: "failed"; error: Error; final?: true };

const resumeSchemaAt = ({ node, frame }: Place) => node.resumeSchema ?? frame.definition.resumeSchema;

/** Parses a step's input or output with its schema, if it has one. */
export function checkStepData({ node, path }: Place, side: "input" | "output", value: unknown): unknown {
  if (side === "input" && node.inputSchema)
    return validate(node.inputSchema, value, "WORKFLOW_STEP_INPUT_INVALID", `Step "${path}" got bad input`);
  if (side === "output" && node.outputSchema)
    return validate(node.outputSchema, value, "WORKFLOW_STEP_OUTPUT_INVALID", `Step "${path}" gave bad output`);
  return value;
}

async function ask({ place, key }: Attempt, reason: string | undefined, given: unknown): Promise<Question> {
  const schema = place.node.suspendSchema ?? place.frame.definition.suspendSchema;
  const subject = `Step "${place.path}" suspended with bad data`;
  const data =
    schema && given !== undefined ? await validate(schema, given, "WORKFLOW_SUSPEND_INVALID", subject) : given;
  const resumeSchema = await describeSchema(resumeSchemaAt(place));
  return { path: key, reason, data: encode(data, `Step "${place.path}": suspendData`), resumeSchema };
}

/** Fills in `resumeData`. A step that a function made is checked only here, and asks again if the answer is bad. */
async function readAnswer(attempt: Attempt, answer: Encoded): Promise<Question | undefined> {
  const { place, key } = attempt;
  const schema = resumeSchemaAt(place);
  const subject = `Step "${place.path}" got bad resume data`;
  try {
    attempt.resumeData = schema
      ? await validate(schema, decode(answer), "WORKFLOW_RESUME_INVALID", subject)
      : decode(answer);
    return undefined;
  } catch (error) {
    const question = place.segment.history.progress.get(key)?.asked[0];
    if (!question) throw error;
    return { ...question, refused: encode(toError(error)) };
  }
}

function invoke(attempt: Attempt, work: Work, data: unknown): Promise<unknown> {
  const { policy, path, segment } = attempt.place;
  return attempt.place.stop.nest(async (stop) => {
    stop.check();
    const { timeoutMs } = policy;
    const timer = timeoutMs === undefined ? undefined : new AbortController();
    const timeOut = () =>
      stop.stop(
        new KeelsonError("WORKFLOW_STEP_TIMEOUT", `Step "${path}" took longer than its timeoutMs of ${timeoutMs}.`),
      );
    if (timer) sleep(timeoutMs ?? 0, timer.signal).then(timeOut, () => {});
    stop.listen((reason) => attempt.abort(reason));
    segment.attempts.add(attempt);
    try {
      return await stop.race((async () => work(createContext(attempt, data), attempt))());
    } finally {
      attempt.over = true;
      segment.attempts.delete(attempt);
      timer?.abort();
    }
  });
}

/** Runs user code once, between its schemas. It journals nothing, and never rejects. */
export async function tryOnce(attempt: Attempt, work: Work, readData: () => unknown): Promise<TryOutcome> {
  const { path, segment } = attempt.place;
  try {
    const answer = segment.history.answers.get(attempt.key);
    const askAgain = answer !== undefined && (await readAnswer(attempt, answer));
    if (askAgain) return { kind: "asked", questions: [askAgain] };
    // A decision sees data that its step's schemas do not describe.
    const isStep = attempt.key === path;
    const data = isStep ? await checkStepData(attempt.place, "input", readData()) : readData();
    let output: unknown;
    try {
      output = await invoke(attempt, work, data);
    } catch (error) {
      if (!attempt.intent) return { kind: "failed", error: toError(error) };
    }
    const { intent } = attempt;
    if (intent?.kind === "abort") return { kind: "aborted", reason: intent.reason };
    if (intent?.kind === "bail") return { kind: "bailed", text: encode(intent.result, `Step "${path}": result`) };
    if (intent?.kind === "approvals") return { kind: "asked", questions: intent.questions };
    if (intent) return { kind: "asked", questions: [await ask(attempt, intent.reason, intent.data)] };
    if (isStep) output = await checkStepData(attempt.place, "output", output);
    return { kind: "done", text: encode(output, `Step "${path}": output`) };
  } catch (error) {
    return { kind: "failed", error: toError(error), final: true };
  }
}
