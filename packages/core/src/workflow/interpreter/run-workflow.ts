import { decode, encode } from "../../codec/codec.ts";
import { toError } from "../../errors/message-of.ts";
import type { Definition } from "../definition/definition.ts";
import { acceptInput, acceptResult } from "../definition/guard-data.ts";
import { callHook, callOutcomeHooks } from "../definition/hooks.ts";
import type { Encoded } from "../journal/entry.ts";
import { toSnapshots } from "../runs/run-views.ts";
import { decide } from "./perform.ts";
import type { Frame, PlaceOf, Scope } from "./place.ts";
import { runSequence } from "./run-step.ts";

/** Walks a workflow's steps to their end or to a `bail`, and checks the result. */
export async function runWorkflow(
  outer: Omit<Scope, "frame"> & { frame?: Frame },
  definition: Definition,
  path: string,
  input: Encoded,
): Promise<Encoded> {
  const { segment, policy } = outer;
  const bailed = () => segment.history.kept.get(`${path}#bail`);
  const walked =
    bailed() ??
    (await outer.stop.nest(async (stop) => {
      const frame = { definition, path, input, stop, parent: outer.frame };
      try {
        return await runSequence({ segment, policy, frame, stop }, definition.children, path, input);
      } catch (error) {
        outer.stop.check();
        const result = bailed();
        if (result === undefined) throw error;
        return result;
      }
    }));
  if (!definition.result && !definition.outputGuardrails?.length) return walked;
  const result = await outer.stop.race(acceptResult(definition, decode(walked), () => segment.guardScope()));
  return encode(result, `Workflow "${definition.id}": result`);
}

/** A nested workflow shares the run, its journal and its state, and keeps its own schemas, guardrails, retries and hooks. */
export async function runNested(place: PlaceOf<"workflow">): Promise<Encoded> {
  const { segment, path, stop } = place;
  const { definition } = place.node;
  const { hooks } = definition;
  const report = (input: Encoded, status: "completed" | "error", text?: Encoded, error?: Error) =>
    callOutcomeHooks(hooks, segment.logger, () => {
      const result = text === undefined ? null : decode(text);
      const state = { ...segment.hookState(input, result), status, result, error };
      return { status, state, result, error, steps: toSnapshots(segment.history, segment.history.steps.get(path)) };
    });
  let { input } = place;
  if (definition.input || definition.inputGuardrails?.length || hooks?.onStart) {
    input = await decide({ ...place, policy: {} }, "input", async ({ data }) => {
      const accepted = await acceptInput(definition, data, () => segment.guardScope());
      await callHook(segment.logger, "onStart", () => hooks?.onStart?.(segment.hookState(encode(accepted), accepted)));
      return accepted;
    });
  }
  try {
    const policy = { ...place.policy, ...definition.retryConfig, ...place.node.policy };
    const result = await runWorkflow({ ...place, policy }, definition, path, input);
    await report(input, "completed", result);
    return result;
  } catch (error) {
    if (!stop.reason) await report(input, "error", undefined, toError(error));
    throw error;
  }
}
