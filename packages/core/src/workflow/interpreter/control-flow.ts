import { decode, encode } from "../../codec/codec.ts";
import { KeelsonError } from "../../errors/keelson-error.ts";
import { definitionChanged } from "../definition/locate-step.ts";
import { type Callback, type Child, type Children, invalidStep, toChildren } from "../definition/step.ts";
import { type Encoded, joinPath } from "../journal/entry.ts";
import { Attempt } from "./attempt.ts";
import { createContext } from "./create-context.ts";
import { decide } from "./perform.ts";
import type { Place, PlaceOf } from "./place.ts";
import { runSequence, runStep } from "./run-step.ts";

async function holds(place: Place, name: string, condition: Callback): Promise<boolean> {
  return decode(await decide(place, name, async (context) => Boolean(await condition(context))));
}

/** Waits for every step, then gives their outputs in order, or throws the error of the first one that failed. */
async function join(place: Place, children: (Child | undefined)[]): Promise<Encoded> {
  const tasks = children.map(
    (child) => async () => child && decode(await runStep(place, child, place.path, place.input)),
  );
  const settled = await place.segment.strands.fork(tasks);
  place.stop.check();
  return encode(
    settled.map((outcome) => {
      if (outcome.status === "rejected") throw outcome.reason;
      return outcome.value;
    }),
  );
}

export async function runWhen(place: PlaceOf<"when">): Promise<Encoded | undefined> {
  const { node, path, input } = place;
  return (await holds(place, "condition", node.condition)) ? runSequence(place, node.children, path, input) : undefined;
}

export async function runBranch(place: PlaceOf<"branch">): Promise<Encoded> {
  const matches: boolean[] = [];
  for (const [index, condition] of place.node.conditions.entries())
    matches.push(await holds(place, `condition/${index}`, condition));
  return join(
    place,
    [...place.node.children.values()].map((child) => (matches[child.index] ? child : undefined)),
  );
}

/** Functions cannot be journalled, so a replay calls `expand` again, and the journal checks that it makes the same steps. */
async function expandSteps(
  place: PlaceOf<"all">,
  expand: NonNullable<PlaceOf<"all">["node"]["expand"]>,
): Promise<Children> {
  const { segment, path } = place;
  let children: Children | undefined;
  const keys = await decide(place, "steps", async (context) => {
    children = toChildren(path, await expand(context));
    return [...children.keys()];
  });
  const replay = Object.assign(new Attempt(place, path), { over: true });
  children ??= toChildren(path, await expand(createContext(replay, decode(place.input))));
  if (encode([...children.keys()]) !== keys) {
    segment.stop.stop(definitionChanged(segment.run.workflowId, path, `made the steps ${keys} and now makes others`));
  }
  return children;
}

export async function runAll(place: PlaceOf<"all">): Promise<Encoded> {
  const { expand, children } = place.node;
  return join(place, [...(expand ? await expandSteps(place, expand) : children).values()]);
}

/** The winner is the step whose end comes first in the journal, so it needs no entry of its own. */
export async function runRace(place: PlaceOf<"race">): Promise<Encoded> {
  const { segment, node, path, input } = place;
  const children = [...node.children.values()];
  const endOf = ({ key }: Child) =>
    segment.history.steps.get(joinPath(path, key))?.endPosition ?? Number.POSITIVE_INFINITY;
  if (!children.some((child) => Number.isFinite(endOf(child)))) {
    await place.stop.nest((stop) => {
      const lose = () => stop.stop(new KeelsonError("WORKFLOW_RACE_LOST", `Another step of "${path}" finished first.`));
      return segment.strands.fork(
        children.map((child) => () => runStep({ ...place, stop }, child, path, input).finally(lose)),
      );
    });
  }
  // Unlike other blocks, a race could end differently a second time, so nothing acts on it before it is stored.
  await segment.checkpoint(false);
  const winner = children.reduce((first, child) => (endOf(child) < endOf(first) ? child : first));
  return runStep(place, winner, path, input);
}

export async function runEach(place: PlaceOf<"each">): Promise<Encoded> {
  const { segment, node, path, input } = place;
  const { map, children, concurrency } = node;
  const items = decode(node.items ? await decide(place, "items", node.items) : input);
  if (!Array.isArray(items))
    throw invalidStep(path, `needs an array, and got ${items === null ? "null" : typeof items}. Pick one with "items"`);
  // One copy serves every call of `map`: decoding the whole list for each item would take quadratic time.
  const data = map && decode(input);
  const outputs: unknown[] = new Array(items.length).fill(undefined);
  const [firstKey] = children.keys();
  let next = 0;
  let failure: { index: number; error: unknown } | undefined;
  const work = async () => {
    // After a failure nothing new starts, and what had started before a crash still finishes.
    while (next < items.length && (!failure || segment.history.steps.has(`${path}/${next}/${firstKey}`))) {
      const index = next++;
      try {
        const item = map
          ? await decide(
              place,
              `map/${index}`,
              (context) => map(context, items[index], index),
              () => data,
            )
          : encode(items[index]);
        outputs[index] = decode(await runSequence(place, children, joinPath(path, index), item));
      } catch (error) {
        place.stop.check();
        if (!failure || index < failure.index) failure = { index, error };
      }
    }
  };
  await segment.strands.fork(Array.from({ length: Math.min(concurrency, items.length) }, () => work));
  place.stop.check();
  if (failure) throw failure.error;
  return encode(outputs);
}

export async function runLoop(place: PlaceOf<"loop">): Promise<Encoded> {
  const { node, path } = place;
  let data = place.input;
  for (let pass = 0; ; pass++) {
    data = await runSequence(place, node.children, joinPath(path, pass), data);
    if (!(await holds({ ...place, input: data }, `condition/${pass}`, node.again))) return data;
  }
}

export async function runSleep(place: PlaceOf<"sleep">): Promise<Encoded> {
  const until = decode<number>(await decide(place, "until", place.node.deadline));
  await place.segment.strands.park(place.stop, { until });
  return place.input;
}
