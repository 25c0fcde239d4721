import { sleep } from "@keelson/core/adapter";
import { HttpError, shuttingDown } from "../pipeline/http-error.ts";
import { type ChatPlace, END, type FirstChunk, LEASE_MS } from "./chat-place.ts";
import { replayMessage } from "./replay-message.ts";

export interface ChatPosition {
  streamId: string;
  /** How many chunks the reader has. */
  after: number;
}

const LIVENESS_CHECK_MS = 2000;
const STOP_CHECK_MS = 50;
const STOP_PATIENCE_MS = 5000;
const PAGE = 500;

export const chatEventId = (streamId: string, position: number) => `${streamId}.${position}`;

/** Where a reader starts: after its last event, even if that stream has ended, or else at the top of the live one. */
export async function findPosition(place: ChatPlace, lastEventId: string | null): Promise<ChatPosition | undefined> {
  if (!lastEventId) {
    const [streamId] = await place.liveStreams(1);
    return streamId === undefined ? undefined : { streamId, after: 0 };
  }
  const [, streamId, position] = /^([\da-f]{8})\.(\d{1,15})$/.exec(lastEventId) ?? [];
  if (!streamId)
    throw new HttpError(400, "HEADER_INVALID", "Last-Event-ID must be the id of one of this chat's events.");
  const after = Number(position);
  if (await place.isLive(streamId)) return { streamId, after };
  const [next] = await place.storage.events.read(place.chunkLog(streamId), { after, limit: 1 });
  return next && next.data !== END ? { streamId, after } : undefined;
}

async function untilGone(place: ChatPlace, streamId: string, everyMs: number, signal: AbortSignal): Promise<void> {
  // An outage says nothing of the writer.
  while (await place.isLive(streamId).catch(() => true)) await sleep(everyMs, signal);
}

/** A stream's chunks from any instance. It throws if their writer was lost before the end. */
export async function* followChat(place: ChatPlace, { streamId, after }: ChatPosition, ended: AbortSignal) {
  const { events } = place.storage;
  const log = place.chunkLog(streamId);
  const following = new AbortController();
  const stop = () => following.abort();
  ended.addEventListener("abort", stop, { signal: following.signal });
  untilGone(place, streamId, LIVENESS_CHECK_MS, following.signal).then(stop, stop);
  let position = after;
  async function* stored() {
    yield* events.follow(log, { after, signal: following.signal });
    while (!ended.aborted) {
      const page = await events.read(log, { after: position, limit: PAGE });
      if (page.length === 0) return;
      yield* page;
    }
  }
  try {
    for await (const { seq, data } of stored()) {
      if (data === END) return;
      position = seq;
      // A client that reattaches from the top discards the message that it had, so it needs all of it again.
      const { earlier, ...chunk } = data as FirstChunk;
      const chunks = [chunk, ...(earlier ? replayMessage(earlier) : [])];
      for (const next of chunks)
        yield { chunk: next, id: next === chunks.at(-1) ? chatEventId(streamId, seq) : undefined };
    }
    if (ended.aborted) throw shuttingDown("Reattach to the chat.");
    throw new HttpError(502, "STREAM_LOST", "The rest of this answer is not available. Load the conversation again.");
  } finally {
    stop();
  }
}

/** Asks the conversation's streams to stop, wherever they run, and waits a while for them to store what they have. */
export async function stopChat(place: ChatPlace): Promise<boolean> {
  const streamIds = await place.liveStreams(100);
  const patience = AbortSignal.timeout(STOP_PATIENCE_MS);
  const stop = async (streamId: string) => {
    await place.storage.events.append(place.stopLog(streamId), ["stop"], { owner: place.owner, ttlMs: 4 * LEASE_MS });
    await untilGone(place, streamId, STOP_CHECK_MS, patience).catch(() => {});
  };
  await Promise.all(streamIds.map(stop));
  return streamIds.length > 0;
}
