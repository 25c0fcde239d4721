import { callHook } from "../definition/hooks.ts";
import { toSnapshot } from "../runs/run-views.ts";
import type { Frame, Scope } from "./place.ts";

/** Tells every workflow around the step, the innermost first. */
export async function callStepHooks(name: "onStepStart" | "onStepEnd", scope: Scope, path: string): Promise<void> {
  const { segment } = scope;
  for (let frame: Frame | undefined = scope.frame; frame; frame = frame.parent) {
    const { hooks } = frame.definition;
    const record = segment.history.steps.get(path);
    if (!hooks?.[name] || !record) continue;
    const step = toSnapshot(record);
    const data = name === "onStepStart" ? step.input : step.output;
    const state = { ...segment.hookState(frame.input, data), step, stepId: step.id, error: step.error };
    await segment.stop.race(callHook(segment.logger, name, () => hooks[name]?.(state)));
  }
}
