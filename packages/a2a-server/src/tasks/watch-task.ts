import { sleep } from "@keelson/core/adapter";
import { isActive, isFinal, type WireEvent, type WireTask } from "../protocol/wire.ts";
import type { Desk } from "./desk.ts";
import { type TaskLog, taskNotFound } from "./task-log.ts";
import { recordTask } from "./task-record.ts";
import { snapshotOf } from "./task-state.ts";

/** The official client refuses a server-sent event of more than 4 MiB. */
const MAX_SNAPSHOT_BYTES = 4_000_000;

export interface Watch {
  signal: AbortSignal;
  historyLength?: number;
  /** A subscriber did not start the turn. It waits through a pause for the next, and is let go first at a shutdown. */
  subscriber?: boolean;
}

/** Follows the log, and now and then looks for what no append announces: a deletion, or news in a custom store. */
async function* changes(desk: Desk, log: TaskLog, { signal, subscriber }: Watch): AsyncGenerator<WireEvent> {
  const done = new AbortController();
  const until = AbortSignal.any([signal, done.signal, subscriber ? desk.background.draining : desk.background.stopped]);
  let deleted = false;
  const look = async () => {
    while (!deleted) {
      await sleep(desk.mirror ? desk.options.pollMs : desk.options.leaseMs, until);
      await desk.mirror?.pull(desk, log).catch(() => {});
      deleted = await log.wasDeleted().catch(() => false);
    }
    done.abort();
  };
  look().catch(() => {});
  try {
    for await (const event of log.follow(until)) {
      // A client that has heard of a change must find it in a listing too.
      if (event && ("task" in event || !isActive(log.state.status))) await recordTask(desk, log);
      if (event) yield event;
    }
    if (deleted) throw taskNotFound(log.ref.taskId);
  } finally {
    done.abort();
  }
}

/** Resolves once there is something to answer with: the turn's end if `blocking`, and otherwise any task or message. */
export async function awaitAnswer(desk: Desk, log: TaskLog, signal: AbortSignal, blocking: boolean): Promise<void> {
  const ready = () => !isActive(log.state.status) || (!blocking && !log.state.hidden);
  if (!ready()) for await (const _ of changes(desk, log, { signal })) if (ready()) return;
}

function fitted(task: WireTask): WireTask {
  return Buffer.byteLength(JSON.stringify(task)) > MAX_SNAPSHOT_BYTES ? { ...task, history: [] } : task;
}

/** The task as it stands, then each change until it ends or asks for something. */
export async function* streamTask(desk: Desk, log: TaskLog, watch: Watch): AsyncGenerator<WireEvent> {
  await awaitAnswer(desk, log, watch.signal, false);
  const { state } = log;
  if (state.reply) return yield { message: state.reply };
  yield { task: fitted(snapshotOf(state, watch.historyLength)) };
  if (isFinal(state.status) || !(watch.subscriber || isActive(state.status))) return;
  for await (const event of changes(desk, log, watch)) {
    yield event;
    if ("statusUpdate" in event && !isActive(event.statusUpdate.status)) return;
  }
}
