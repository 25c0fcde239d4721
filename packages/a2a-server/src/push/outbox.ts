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

/**
 * Makes a webhook's notifications from its task's log. In 0.3 one is the whole task, at each change of status. In 1.0
 * it is each event, with a run of appended chunks held until it ends and sent as one. Either way the log alone decides,
 * so a notification that is made again, here or elsewhere, is the same.
 */
export class Outbox {
  readonly log: TaskLog;
  readonly version: ProtocolVersion;
  /** The last entry of the last notification. */
  after: number;
  #held?: { seq: number; chunk: Chunk };

  /** `log` has read nothing yet. */
  constructor(log: TaskLog, after: number, version: ProtocolVersion) {
    this.log = log;
    this.after = after;
    this.version = version;
  }

  /** What the log has gained. An outbox whose reader left early must not be used again. */
  async *news(): AsyncGenerator<Notification> {
    for await (const event of this.log.unread()) {
      const { seq, state } = this.log;
      if (seq <= this.after || "message" in event) continue;
      if (this.version === "1.0") yield* this.#merging(seq, event);
      else if (!("artifactUpdate" in event)) yield this.#made(seq, toLegacyTask(snapshotOf(state)));
    }
  }

  *#merging(seq: number, event: WireEvent): Generator<Notification> {
    const chunk = "artifactUpdate" in event && event.artifactUpdate.append ? event.artifactUpdate : undefined;
    if (this.#held?.chunk.artifact.artifactId !== chunk?.artifact.artifactId) yield* this.#release();
    if (!chunk) return yield this.#made(seq, JSON.stringify(event));
    const merged = this.#held?.chunk.artifact;
    if (merged) mergeChunk(merged, chunk.artifact);
    this.#held = { seq, chunk: { ...chunk, artifact: merged ?? copyArtifact(chunk.artifact) } };
    if (chunk.lastChunk) yield* this.#release();
  }

  *#release(): Generator<Notification> {
    const held = this.#held;
    this.#held = undefined;
    if (held) yield this.#made(held.seq, JSON.stringify({ artifactUpdate: held.chunk }));
  }

  #made(seq: number, body: string): Notification {
    this.after = seq;
    return { seq, body, contentType: this.version === "1.0" ? "application/a2a+json" : "application/json" };
  }
}

const MAX_KEPT = 200;

/** The outboxes of tasks at work, kept between deliveries so that each does not read the whole log again. */
export class Outboxes {
  readonly #kept = new Map<string, Outbox>();

  take(id: string): Outbox | undefined {
    const outbox = this.#kept.get(id);
    this.#kept.delete(id);
    return outbox;
  }

  keep(id: string, outbox: Outbox): void {
    this.#kept.set(id, outbox);
    const [oldest = id] = this.#kept.keys();
    if (this.#kept.size > MAX_KEPT) this.#kept.delete(oldest);
  }
}
