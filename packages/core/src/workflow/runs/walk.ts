import { decode } from "../../codec/codec.ts";
import { KeelsonError } from "../../errors/keelson-error.ts";
import { toError } from "../../errors/message-of.ts";
import { currentTraceparent } from "../../telemetry/traceparent.ts";
import { callHook } from "../definition/hooks.ts";
import { checkDefinition } from "../definition/locate-step.ts";
import { runWorkflow } from "../interpreter/run-workflow.ts";
import type { Encoded, Entry } from "../journal/entry.ts";
import type { Engine } from "./engine.ts";
import type { Segment } from "./segment.ts";

export interface WalkOptions {
  /** The run was created a moment ago, and has no signals. */
  fresh?: boolean;
  /** The entries that a time travel starts from. */
  seed?: Entry[];
  /** The last holder's lease lapsed. The run fails once that has happened more often than this with no step finishing. */
  maxTakeovers?: number;
}

async function begin(engine: Engine, segment: Segment, seed: Entry[] | undefined): Promise<void> {
  const { input, replay } = segment.run.data;
  segment.record({ type: "begin", path: "", traceparent: currentTraceparent() });
  if (replay && !seed) {
    throw new KeelsonError(
      "WORKFLOW_REPLAY_LOST",
      "The process stopped before it had copied the earlier run. Time-travel again.",
    );
  }
  for (const entry of seed ?? []) segment.record(entry, entry.at);
  const { hooks } = engine.definition;
  if (seed || hooks?.onStart) await segment.flush();
  if (hooks?.onStart) {
    await segment.stop.race(
      callHook(segment.logger, "onStart", () => hooks.onStart?.(segment.hookState(input, decode(input)))),
    );
  }
}

async function countTakeover(segment: Segment, maxTakeovers: number): Promise<void> {
  const { takeovers } = segment.history;
  if (takeovers >= maxTakeovers) {
    const message = `The run lost its worker ${takeovers + 1} times with no step finishing. Fix the step, and time-travel to it.`;
    throw new KeelsonError("WORKFLOW_RECOVERY_EXHAUSTED", message);
  }
  segment.record({ type: "takeover", path: "" });
  await segment.flush();
}

/** Starting, resuming and restarting are all this: walk the tree from its root, and take what the journal has. */
export async function walk(
  engine: Engine,
  segment: Segment,
  { fresh, seed, maxTakeovers }: WalkOptions,
): Promise<Encoded> {
  const { run, history, stop } = segment;
  const { outputGuardrails = engine.definition.outputGuardrails, suspendController } =
    engine.attached.get(run.id) ?? {};
  const definition = { ...engine.definition, outputGuardrails };
  try {
    if (!fresh) await segment.inbox.read();
    if (!stop.reason) checkDefinition(definition, history);
  } catch (error) {
    stop.stop(toError(error));
  }
  if (fresh && suspendController?.isCancelled()) segment.cancel(suspendController.getReason());
  if (!history.begin) await begin(engine, segment, seed);
  if (fresh && suspendController?.isSuspended()) segment.suspend(suspendController.getReason());
  stop.check();
  if (maxTakeovers !== undefined) await countTakeover(segment, maxTakeovers);
  const policy = { ...definition.retryConfig, ...run.data.settings.retryConfig };
  return runWorkflow({ segment, policy, stop }, definition, "", run.data.input);
}
