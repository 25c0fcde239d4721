import { encode } from "../../codec/codec.ts";
import { KeelsonError } from "../../errors/keelson-error.ts";
import { currentTraceparent } from "../../telemetry/traceparent.ts";
import type { Definition } from "../definition/definition.ts";
import { checkDefinition, definitionChanged, locateStep } from "../definition/locate-step.ts";
import type { Entry, Fact, Row } from "../journal/entry.ts";
import { History } from "../journal/history.ts";
import { JournalReader } from "../journal/journal-reader.ts";
import { diffFields, encodeState } from "../journal/patch.ts";
import type { Engine } from "./engine.ts";
import { progressBeside } from "./progress-beside.ts";
import { checkAnswer, resumeSchemaAt } from "./resume-run.ts";
import type { TimeTravelOptions } from "./run-options.ts";
import type { RunDraft } from "./start-run.ts";
import { conflict } from "./stored-run.ts";

const OF_SOURCE_ONLY = new Set<Entry["type"]>(["begin", "pause", "rest", "takeover", "end"]);

/** The new run spends no tokens on what it copies, and has signals of its own. */
function toCopy({ position: _, ...entry }: Row[number]): Entry[] {
  if (OF_SOURCE_ONLY.has(entry.type) || (entry.type === "answer" && entry.path === "")) return [];
  if (entry.type === "answer") return [{ ...entry, signal: 0 }];
  return ["usage" in entry ? { ...entry, usage: undefined } : entry];
}

/** What came before the target. For one of the workflow's own steps that was never reached, those between are skipped. */
function entriesBefore(
  definition: Definition,
  entries: Entry[],
  options: TimeTravelOptions,
): { path: string; before: Entry[] } {
  const { executionId, stepId } = options;
  const starts = entries.filter((entry) => entry.type === "start");
  const target = starts.find(({ path }) => path === stepId) ?? starts.find(({ id }) => id === stepId);
  if (target) {
    // An answer that is there before its step has started came with an earlier time travel.
    const earlier = entries.slice(0, entries.indexOf(target)).filter(({ path }) => path !== target.path);
    return { path: target.path, before: [...earlier, ...progressBeside(entries, target)] };
  }
  const steps = [...definition.children.values()];
  const wanted = steps.find(({ key, node }) => key === stepId || node.id === stepId);
  if (!wanted || options.inputData === undefined) {
    const advice = wanted
      ? "Give it inputData."
      : `The workflow's steps are ${steps.map(({ key }) => `"${key}"`).join(", ")}.`;
    throw new KeelsonError(
      "WORKFLOW_STEP_NOT_FOUND",
      `Run "${executionId}" never reached a step "${stepId}". ${advice}`,
    );
  }
  const done = new Set(entries.filter(({ type }) => type === "done").map(({ path }) => path));
  const skipped = steps.slice(0, wanted.index).filter(({ key }) => !done.has(key));
  const cut = entries.findIndex(({ type, path }) => type === "start" && path === skipped[0]?.key);
  const common = { text: encode(undefined), at: Date.now() };
  const skips = skipped.flatMap(({ key: path, index, node }): Entry[] => [
    { type: "start", path, id: node.id, step: node.type, index, ...common },
    { type: "done", path, skipped: true, ...common },
  ]);
  const reached = (cut < 0 ? entries : entries.slice(0, cut)).filter(({ path }) => path !== "#bail");
  return { path: wanted.key, before: [...reached, ...skips] };
}

/** A new run whose journal begins as a copy of another's, up to one step. */
export async function draftTimeTravel(engine: Engine, options: TimeTravelOptions): Promise<RunDraft> {
  const { executionId, stepId, inputData, resumeData, workflowStateOverride } = options;
  const { definition, storage } = engine;
  const source = await engine.getRun(executionId);
  if (source.status === "running")
    throw conflict(source, "is still running. Let it end, or suspend or cancel it, before a time travel");
  const { path, before } = entriesBefore(
    definition,
    await new JournalReader(storage.runs, executionId).read(),
    options,
  );
  const seed = before.flatMap(toCopy);
  const history = new History(source.data);
  for (const entry of seed) history.apply(entry);
  checkDefinition(definition, history);
  const location = locateStep(definition, path);
  if (location.kind === "missing") throw definitionChanged(definition.id, path, "no longer exists");
  const node = location.kind === "found" ? location.child.node : undefined;
  if (resumeData !== undefined && node && (node.kind !== "leaf" || node.type === "agent")) {
    const message = `Step "${path}" (${node.type}) takes no resumeData. Name the step that suspends, or resume the new run.`;
    throw new KeelsonError("OPTION_INVALID", message);
  }

  const add = (fact: Fact) => seed.push({ ...fact, at: Date.now() });
  if (inputData !== undefined) add({ type: "keep", path: `${path}#given`, text: encode(inputData, "inputData") });
  if (resumeData !== undefined) {
    add({
      type: "answer",
      path,
      signal: 0,
      text: await checkAnswer(resumeSchemaAt(definition, path), resumeData, path),
    });
  }
  if (workflowStateOverride)
    add({ type: "patch", path: "", state: diffFields(history.state, encodeState(workflowStateOverride)) ?? [] });
  const { usage: _, end: __, ...data } = source.data;
  const replay = { executionId, stepId };
  return {
    id: crypto.randomUUID(),
    owner: source.owner,
    seed,
    data: { ...data, signals: 0, replay, traceparent: currentTraceparent() },
  };
}
