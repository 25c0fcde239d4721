import { decode, encode } from "../../codec/codec.ts";
import { KeelsonError } from "../../errors/keelson-error.ts";
import type { Schema } from "../../schema/schema.ts";
import { validate } from "../../schema/validate.ts";
import type { Definition } from "../definition/definition.ts";
import { checkDefinition, locateStep } from "../definition/locate-step.ts";
import { approvalSchema } from "../interpreter/step-journal.ts";
import { type Encoded, stepPathOf } from "../journal/entry.ts";
import type { OpenQuestion } from "../journal/history.ts";
import { advance, awaitRest } from "./advance.ts";
import type { Engine } from "./engine.ts";
import { type Signal, signalLog } from "./run-logs.ts";
import { conflict, dueAt, type LoadedRun } from "./stored-run.ts";

/** An answer that has lain unread for this long was left by a process that died. */
const ABANDONED_MS = 1000;
const PATHS_IN_MESSAGE = 10;

function listPaths(questions: OpenQuestion[]): string {
  const shown = questions.slice(0, PATHS_IN_MESSAGE).map(({ path }) => JSON.stringify(path));
  return shown.join(", ") + (questions.length > shown.length ? ` and ${questions.length - shown.length} more` : "");
}

function pickQuestion({ run, history }: LoadedRun, stepId: string | undefined, data: unknown): OpenQuestion {
  const all = [...history.questions.values()];
  if (all.length === 0) throw conflict(run, `is "${run.status}" and waits for no answer`);
  const exact = stepId === undefined && data !== undefined ? undefined : history.questions.get(stepId ?? "");
  if (exact) return exact;
  const isMeant = (step: string) => step === stepId || history.steps.get(step)?.id === stepId;
  const ofSteps = all.length > 1 ? all.filter(({ path }) => path !== "") : all;
  const [question, ...others] = stepId === undefined ? ofSteps : all.filter(({ path }) => isMeant(stepPathOf(path)));
  if (question && others.length === 0) return question;
  if (question) {
    const message = `Run "${run.id}" has several suspensions. Pass one as stepId: ${listPaths([question, ...others])}.`;
    throw new KeelsonError("WORKFLOW_RESUME_AMBIGUOUS", message);
  }
  const waiting = `It waits at ${listPaths(all)}`;
  if ([...history.answers.keys()].some((path) => path === stepId || isMeant(stepPathOf(path)))) {
    throw conflict(run, `already has its answer at "${stepId}". ${waiting}`);
  }
  throw new KeelsonError("WORKFLOW_STEP_NOT_FOUND", `Run "${run.id}" is not suspended at "${stepId}". ${waiting}.`);
}

/** The schema for an answer at `path`, where the definition shows it. */
export function resumeSchemaAt(definition: Definition, path: string): Schema | undefined {
  const location = locateStep(definition, stepPathOf(path));
  return location.kind === "found" ? (location.child.node.resumeSchema ?? location.workflow.resumeSchema) : undefined;
}

/** The answer is stored as it was given. The step parses it again, and so gets the schema's defaults and transforms. */
export async function checkAnswer(schema: Schema | undefined, data: unknown, path: string): Promise<Encoded> {
  const subject = `${path === "" ? "The run" : `Step "${path}"`} got bad resume data`;
  if (schema) await validate(schema, data, "WORKFLOW_RESUME_INVALID", subject);
  return encode(data, "resumeData");
}

/** A deadline that passed while no worker looked takes effect first, so that a late answer cannot beat it. */
async function loadUpToDate(engine: Engine, executionId: string): Promise<LoadedRun> {
  const loaded = await engine.load(await engine.getRun(executionId));
  if (loaded.run.status !== "suspended" || dueAt(loaded.run) > Date.now()) return loaded;
  checkDefinition(engine.definition, loaded.history);
  return (await advance(engine, loaded.run)) ?? engine.load(await engine.getRun(executionId));
}

export interface Answered {
  path: string;
  signal: number;
}

/** Stores an answer. Of any number that race for one suspension, one resolves and the others get a conflict. */
export async function answerRun(
  engine: Engine,
  executionId: string,
  data: unknown,
  stepId?: string,
): Promise<Answered> {
  const { definition, storage } = engine;
  const loaded = await loadUpToDate(engine, executionId);
  const { path, position, approval } = pickQuestion(loaded, stepId, data);
  checkDefinition(definition, loaded.history);
  const ofRun = data === undefined ? undefined : definition.resumeSchema;
  const text = await checkAnswer(
    approval ? approvalSchema : path === "" ? ofRun : resumeSchemaAt(definition, path),
    data,
    path,
  );
  const signal = await engine.send(loaded.run, { type: "answer", path, position, text, at: Date.now() });
  for (const { seq, data: rival } of await storage.events.read<Signal>(signalLog(executionId), {
    after: loaded.run.data.signals,
  })) {
    if (seq >= signal || rival.type !== "answer" || rival.path !== path || rival.position !== position) continue;
    if (Date.now() - rival.at > ABANDONED_MS)
      engine.runtime.inBackground(executionId, awaitRest(engine, executionId, seq));
    throw conflict(loaded.run, `already has its answer at "${path}"`);
  }
  return { path, signal };
}

/** Waits for what an answer leads to. */
export async function awaitAnswered(
  engine: Engine,
  executionId: string,
  { path, signal }: Answered,
): Promise<LoadedRun> {
  const outcome = await awaitRest(engine, executionId, signal);
  const { run, history } = outcome;
  if (!history.signals.has(signal)) throw conflict(run, `stopped waiting at "${path}" before the answer came`);
  const refused = history.questions.get(path)?.refused;
  if (refused !== undefined) throw decode(refused);
  return outcome;
}
