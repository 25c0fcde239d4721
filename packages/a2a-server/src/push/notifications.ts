import { toLegacyTask } from "../protocol/to-legacy-task.ts";
import type { ProtocolVersion, WireEvent } from "../protocol/wire.ts";
import { copyArtifact, mergeChunk } from "../tasks/merge-chunk.ts";
import type { TaskLog } from "../tasks/task-log.ts";
import { snapshotOf } from "../tasks/task-state.ts";

export interface Notification {
  /** The last entry that it covers. */
  seq: number;
  contentType: string;
  body: string;
}

type Chunk = Extract<WireEvent, { artifactUpdate: unknown }>["artifactUpdate"];

function current(seq: number, event: WireEvent): Notification {
  return { seq, contentType: "application/a2a+json", body: JSON.stringify(event) };
}

/**
 * What a webhook is sent for the entries after `after`, from a log that has read nothing. In 0.3 that is the whole task
 * at each change of status. In 1.0 it is each event, with a run of appended chunks held until it ends and sent as one.
 * Either way the log alone decides, so a notification that is sent again is the same.
 */
export async function* notificationsOf(
  log: TaskLog,
  after: number,
  version: ProtocolVersion,
): AsyncGenerator<Notification> {
  let held: { seq: number; chunk: Chunk } | undefined;
  for await (const event of log.unread()) {
    const { seq } = log;
    if (seq <= after || "message" in event) continue;
    const chunk = "artifactUpdate" in event ? event.artifactUpdate : undefined;
    if (version === "0.3") {
      if (!chunk) yield { seq, contentType: "application/json", body: toLegacyTask(snapshotOf(log.state)) };
      continue;
    }
    if (held && chunk?.append && chunk.artifact.artifactId === held.chunk.artifact.artifactId) {
      mergeChunk(held.chunk.artifact, chunk.artifact);
      held = { seq, chunk: { ...chunk, artifact: held.chunk.artifact } };
    } else {
      if (held) yield current(held.seq, { artifactUpdate: held.chunk });
      held = chunk?.append ? { seq, chunk: { ...chunk, artifact: copyArtifact(chunk.artifact) } } : undefined;
      if (!held) yield current(seq, event);
    }
    if (held?.chunk.lastChunk) {
      yield current(seq, { artifactUpdate: held.chunk });
      held = undefined;
    }
  }
}
