import { decode, encode } from "../../codec/codec.ts";
import { toError } from "../../errors/message-of.ts";
import { failSpan } from "../../telemetry/in-span.ts";
import { inStepSpan } from "../../telemetry/workflow-spans.ts";
import type { Child, Children } from "../definition/step.ts";
import { type Encoded, joinPath } from "../journal/entry.ts";
import { runAll, runBranch, runEach, runLoop, runRace, runSleep, runWhen } from "./control-flow.ts";
import { perform } from "./perform.ts";
import type { Place, PlaceOf, Scope } from "./place.ts";
import { runNested } from "./run-workflow.ts";
import { callStepHooks } from "./step-hooks.ts";
import { checkStepData } from "./try-once.ts";

async function runLeaf(place: PlaceOf<"leaf">): Promise<Encoded> {
  const { segment, node, path } = place;
  try {
    return await perform(place, path, node.execute);
  } catch (error) {
    if (node.type !== "tap" || place.stop.reason) throw error;
    segment.logger.warn(`The tap "${path}" failed, and the run goes on.`, { error });
    return place.input;
  }
}

/** Each resolves to the step's output, or to `undefined` if the step was skipped. */
const behaviours: { [Kind in Place["node"]["kind"]]: (place: PlaceOf<Kind>) => Promise<Encoded | undefined> } = {
  leaf: runLeaf,
  when: runWhen,
  branch: runBranch,
  all: runAll,
  race: runRace,
  each: runEach,
  loop: runLoop,
  sleep: runSleep,
  workflow: runNested,
};

/** A leaf's schemas are checked with each try. Those of a step that holds others are checked here, around them. */
async function behave(place: Place): Promise<Encoded | undefined> {
  const { kind, inputSchema, outputSchema } = place.node;
  const run = behaviours[kind] as (place: Place) => Promise<Encoded | undefined>;
  if (kind === "leaf" || !(inputSchema || outputSchema)) return run(place);
  const parse = async (side: "input" | "output", text: Encoded) =>
    encode(await checkStepData(place, side, decode(text)));
  const output = await run({ ...place, input: await parse("input", place.input) });
  return output && parse("output", output);
}

/** Runs a step that has not finished, and journals how it ends. A step that is told to stop journals nothing. */
function finishStep(place: Place): Promise<void> {
  const { segment, node, path, stop } = place;
  return inStepSpan(place, async (span) => {
    try {
      const output = await behave(place);
      if (segment.history.steps.get(path)?.endAt !== undefined) return;
      stop.check();
      segment.record({ type: "done", path, text: output ?? place.input, skipped: output === undefined || undefined });
    } catch (thrown) {
      if (stop.reason) return;
      const error = segment.remember(toError(thrown));
      failSpan(span, thrown);
      segment.record({ type: "fail", path, text: error });
    }
    // What holds other steps can be worked out again from theirs, so it need not wait for a write of its own.
    if (node.kind === "leaf") await segment.checkpoint(true);
  });
}

/** Walks one step: takes its outcome from the journal if it is there, and otherwise runs it. */
export async function runStep(
  scope: Scope,
  { key, index, node }: Child,
  parent: string,
  input: Encoded,
): Promise<Encoded> {
  const { segment, frame, stop } = scope;
  const { steps } = segment.history;
  const path = joinPath(parent, key);
  stop.check();
  if (!steps.has(path)) {
    await segment.admit(stop);
    const text = segment.history.kept.get(`${path}#given`) ?? input;
    segment.record({ type: "start", path, text, id: node.id, step: node.type, index, name: node.name });
    await callStepHooks("onStepStart", scope, path);
  }
  const record = steps.get(path);
  if (record && record.endAt === undefined) {
    const policy = { ...scope.policy, ...node.policy };
    await finishStep({ segment, frame, stop, policy, node, path, input: record.input });
    if (record.outcome !== undefined) await callStepHooks("onStepEnd", scope, path);
    stop.check();
  }
  if (record?.status === "error") throw segment.recall(record.outcome ?? "null");
  return record?.outcome ?? input;
}

export async function runSequence(scope: Scope, children: Children, parent: string, input: Encoded): Promise<Encoded> {
  let data = input;
  for (const child of children.values()) data = await runStep(scope, child, parent, data);
  return data;
}
