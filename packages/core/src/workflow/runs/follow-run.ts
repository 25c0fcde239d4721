import { checkInteger } from "../../errors/check-number.ts";
import { isFinished } from "../../storage/kit/run-rules.ts";
import { History } from "../journal/history.ts";
import { JournalReader } from "../journal/journal-reader.ts";
import { isEvent, toEvent, type WorkflowEvent } from "../journal/to-event.ts";
import type { Engine } from "./engine.ts";
import { awaitBell, bellLog, patienceAfter } from "./run-logs.ts";
import type { StoreOptions } from "./run-options.ts";
import type { Run } from "./stored-run.ts";

export interface FollowOptions extends StoreOptions {
  /** The sequence number of the last event that the reader has. Default: 0. */
  after?: number;
  /** Ends the iteration, with no error. */
  signal?: AbortSignal;
  /** Ends when the run is suspended, instead of waiting for it to go on. */
  untilSuspended?: boolean;
}

/** Events are a view of the journal, so every reader gets the same ones, once each, whatever crashed in between. */
export async function* followRun(
  engine: Engine,
  executionId: string,
  options: FollowOptions,
): AsyncGenerator<WorkflowEvent> {
  const { after = 0, signal, untilSuspended } = options;
  checkInteger("after", after, 0);
  const { runs, events } = engine.storage;
  const reader = new JournalReader(runs, executionId);
  let rung = await events.last(bellLog(executionId));
  let run: Run | undefined = await engine.getRun(executionId);
  const history = new History(run.data);
  let unread = await reader.read();
  let quietSince = Date.now();
  while (run && !signal?.aborted) {
    // Whoever hears that the run has ended or rests must find the same when they look, so that waits for the release.
    const last = unread.at(-1)?.type;
    const isEarly = (last === "end" && !isFinished(run.status)) || (last === "rest" && run.status !== "suspended");
    for (const entry of unread.splice(0, unread.length - (isEarly ? 1 : 0))) {
      history.apply(entry);
      if (isEvent(entry) && history.sequence > after) yield toEvent(entry, history, run);
      if (signal?.aborted) return;
      quietSince = Date.now();
    }
    if (isFinished(run.status) || (untilSuspended && run.status === "suspended" && history.last?.type === "rest"))
      return;
    await awaitBell(events, executionId, rung, patienceAfter(quietSince), signal);
    if (signal?.aborted) return;
    rung = await events.last(bellLog(executionId));
    run = await engine.findRun(executionId);
    unread = unread.concat(await reader.read());
  }
}
