import { mergeContexts } from "../../agent/operation-context.ts";
import { encode } from "../../codec/codec.ts";
import { KeelsonError } from "../../errors/keelson-error.ts";
import { checkKey } from "../../storage/check-key.ts";
import { currentTraceparent } from "../../telemetry/traceparent.ts";
import { checkSettings } from "../definition/definition.ts";
import { acceptInput, toGuardScope } from "../definition/guard-data.ts";
import type { Entry } from "../journal/entry.ts";
import { History } from "../journal/history.ts";
import { encodeContext, encodeState } from "../journal/patch.ts";
import { awaitRest, unlessReplaced } from "./advance.ts";
import { withOptions } from "./control-run.ts";
import { drive } from "./drive.ts";
import type { Engine } from "./engine.ts";
import { signalLog } from "./run-logs.ts";
import type { ContinueOptions, RunOptions } from "./run-options.ts";
import { type LoadedRun, RUN_FORMAT, type Run, type RunData, toLabels } from "./stored-run.ts";

/** A run that has passed its checks and is not stored yet. */
export interface RunDraft {
  id: string;
  owner?: string;
  data: RunData;
  seed?: Entry[];
}

/**
 * Guardrails see the input before anything is stored, so what they remove or block never reaches the database. `parsed`
 * says that the input has been through the schema already.
 */
export async function draftRun(
  engine: Engine,
  given: unknown,
  options: RunOptions,
  { parsed = false } = {},
): Promise<RunDraft> {
  const { definition, logger } = engine;
  const { executionId = crypto.randomUUID(), userId, conversationId, metadata } = options;
  if (typeof executionId !== "string" || executionId === "")
    throw new KeelsonError("OPTION_INVALID", "executionId must be text, and not empty.");
  checkKey("The executionId, with its prefix,", signalLog(executionId));
  const context = mergeContexts(options.context);
  const scope = () =>
    toGuardScope({ executionId, workflowId: definition.id, userId, conversationId, context, input: given }, logger);
  const { inputGuardrails = definition.inputGuardrails } = options;
  const input = await acceptInput(
    { ...definition, inputGuardrails, ...(parsed && { input: undefined }) },
    given,
    scope,
  );
  const traceparent = currentTraceparent();
  const data: RunData = {
    format: RUN_FORMAT,
    input: encode(input, "input"),
    state: [...encodeState(options.workflowState ?? {})],
    context: [...encodeContext(context)],
    settings: checkSettings(options),
    signals: 0,
    ...(conversationId !== undefined && { conversationId }),
    ...(metadata && { metadata }),
    ...(traceparent && { traceparent }),
  };
  return { id: executionId, owner: userId, data };
}

async function store(
  engine: Engine,
  { id, owner, data }: RunDraft,
  hold: { leaseMs: number } | { wakeAt: number },
): Promise<Run> {
  const run = {
    id,
    workflowId: engine.definition.id,
    status: "running" as const,
    owner,
    labels: toLabels(data.metadata),
    data,
  };
  return (await engine.runtime.busyWith(() => engine.storage.runs.create({ ...run, ...hold }))) as Run;
}

/** Stores the run for whichever worker the dispatcher picks. */
export async function queueRun(engine: Engine, draft: RunDraft): Promise<Run> {
  const run = await store(engine, draft, { wakeAt: Date.now() });
  engine.runtime.announce(run);
  return run;
}

/** Stores the run as this process's own. The caller must then drive it. */
export function holdRun(engine: Engine, draft: RunDraft): Promise<Run> {
  return store(engine, draft, { leaseMs: engine.leaseMs(draft.data) });
}

/** Drives a run that `holdRun` gave, until it first waits or ends. */
export function driveFresh(engine: Engine, run: Run, seed?: Entry[]): Promise<LoadedRun | undefined> {
  return drive(engine, { run, history: new History(run.data) }, { fresh: true, seed }).catch(
    unlessReplaced(engine, run.id),
  );
}

/** Drives a run that `holdRun` gave, through its sleeps, until it ends or is suspended. */
export function finishRun(engine: Engine, run: Run, options: ContinueOptions, seed?: Entry[]): Promise<LoadedRun> {
  return withOptions(engine, run.id, options, async () =>
    awaitRest(engine, run.id, 0, await driveFresh(engine, run, seed)),
  );
}
