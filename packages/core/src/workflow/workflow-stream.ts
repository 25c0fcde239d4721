import { createUIMessageStreamResponse, type UIMessageChunk } from "ai";
import { toJsonValue } from "../codec/to-json-value.ts";
import type { WorkflowEvent } from "./journal/to-event.ts";
import type { Engine } from "./runs/engine.ts";
import { type FollowOptions, followRun } from "./runs/follow-run.ts";
import type { ContinueOptions, ResumeOptions } from "./runs/run-options.ts";
import type { WorkflowResult } from "./runs/run-types.ts";
import { finishRun, holdRun, type RunDraft } from "./runs/start-run.ts";
import { resumeRun, toResult } from "./runs/to-result.ts";
import { createSuspendController, type SuspendController } from "./suspend-controller.ts";

type OutcomeField = "status" | "result" | "error" | "usage" | "endAt" | "suspension" | "suspensions" | "cancellation";
type Promised<Result> = { readonly [Field in OutcomeField]: Promise<WorkflowResult<Result>[Field]> };

/**
 * A run's events. Each iteration starts from the first, stays open while the run is suspended, and ends with the run.
 * The promises resolve when the run first ends or is suspended.
 */
export interface WorkflowStream<Result = unknown> extends AsyncIterable<WorkflowEvent>, Promised<Result> {
  readonly executionId: string;
  readonly workflowId: string;
  readonly startAt: Date;
  /** Resolves once the answer is accepted, to this stream with promises for the next outcome. */
  resume(data?: unknown, options?: ResumeOptions): Promise<WorkflowStream<Result>>;
  suspend(reason?: string): void;
  cancel(reason?: string): void;
  /** The same as `cancel`. */
  abort(reason?: string): void;
  /** Calls `listener` with each event. Returns the function that stops. */
  watch(listener: (event: WorkflowEvent) => unknown): () => void;
  observeStream(): ReadableStream<WorkflowEvent>;
  /** Sends each event as an AI SDK `data-<type>` part, until the run ends or is suspended. */
  toUIMessageStreamResponse(init?: ResponseInit): Response;
}

interface Source {
  engine: Engine;
  executionId: string;
  startAt: Date;
  stored: Promise<unknown>;
  options: ContinueOptions & { suspendController: SuspendController };
}

async function* eventsOf(
  { engine, executionId, stored }: Source,
  failure: Promise<never>,
  options: FollowOptions = {},
) {
  const done = new AbortController();
  const signal = options.signal ? AbortSignal.any([options.signal, done.signal]) : done.signal;
  let fault: { error: unknown } | undefined;
  failure.catch((error) => {
    fault = { error };
    done.abort();
  });
  await stored;
  yield* followRun(engine, executionId, { ...options, signal });
  if (fault) throw fault.error;
}

function toReadable<Chunk>(
  open: (signal: AbortSignal) => AsyncIterator<WorkflowEvent>,
  toChunk: (event: WorkflowEvent) => Chunk,
) {
  const cancelled = new AbortController();
  const events = open(cancelled.signal);
  return new ReadableStream<Chunk>({
    async pull(controller) {
      const { done, value } = await events.next();
      if (cancelled.signal.aborted) return;
      if (done) controller.close();
      else controller.enqueue(toChunk(value));
    },
    cancel: () => cancelled.abort(),
  });
}

function toStream<Result>(source: Source, outcome: Promise<WorkflowResult<Result>>): WorkflowStream<Result> {
  const { engine, executionId, startAt, options } = source;
  const failure = outcome.then(() => new Promise<never>(() => {}));
  failure.catch(() => {});
  const field = <Field extends OutcomeField>(name: Field) => {
    const promise = outcome.then((result) => result[name]);
    // Nobody has to read every field, and the ones left unread must not crash the process.
    promise.catch(() => {});
    return promise;
  };
  return {
    executionId,
    workflowId: engine.definition.id,
    startAt,
    status: field("status"),
    result: field("result"),
    error: field("error"),
    usage: field("usage"),
    endAt: field("endAt"),
    suspension: field("suspension"),
    suspensions: field("suspensions"),
    cancellation: field("cancellation"),
    [Symbol.asyncIterator]: () => eventsOf(source, failure),
    async resume(data, more) {
      await source.stored;
      const accepted = Promise.withResolvers<void>();
      const next = resumeRun<Result>(engine, executionId, data, { ...options, ...more }, accepted.resolve);
      await Promise.race([accepted.promise, next]);
      return toStream(source, next);
    },
    suspend: options.suspendController.suspend,
    cancel: options.suspendController.cancel,
    abort: options.suspendController.cancel,
    watch(listener) {
      const stop = new AbortController();
      const report = (error: unknown) => engine.logger.error("A workflow's watcher failed.", { executionId, error });
      const read = async () => {
        for await (const event of eventsOf(source, failure, { signal: stop.signal }))
          await (async () => listener(event))().catch(report);
      };
      read().catch(report);
      return () => stop.abort();
    },
    observeStream: () =>
      toReadable(
        (signal) => eventsOf(source, failure, { signal }),
        (event) => event,
      ),
    toUIMessageStreamResponse(init) {
      const toChunk = (event: WorkflowEvent): UIMessageChunk => ({
        type: `data-${event.type}`,
        data: toJsonValue(event),
      });
      const stream = toReadable((signal) => eventsOf(source, failure, { signal, untilSuspended: true }), toChunk);
      return createUIMessageStreamResponse({ ...init, stream });
    },
  };
}

export function startStream<Result>(
  engine: Engine,
  executionId: string,
  given: ContinueOptions,
  drafting: Promise<RunDraft>,
): WorkflowStream<Result> {
  const options = { ...given, suspendController: given.suspendController ?? createSuspendController(), streamed: true };
  const stored = drafting.then(async (draft) => ({
    run: await holdRun(engine, { ...draft, id: executionId }),
    seed: draft.seed,
  }));
  const outcome = stored.then(async ({ run, seed }) =>
    toResult<Result>(engine, await finishRun(engine, run, options, seed), options),
  );
  return toStream({ engine, executionId, startAt: new Date(), stored, options }, outcome);
}
