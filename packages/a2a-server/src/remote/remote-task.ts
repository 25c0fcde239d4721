import {
  dataOf,
  isActive,
  isFinal,
  nameOf,
  type StateName,
  textOf,
  type WireArtifact,
  type WireEvent,
  type WireMessage,
  type WireStatus,
  type WireTask,
} from "../protocol/wire.ts";
import { copyArtifact, mergeChunk } from "../tasks/merge-chunk.ts";

export interface RemoteResult {
  /** Absent if the agent answered with a message alone. */
  taskId?: string;
  contextId?: string;
  state: Extract<StateName, "completed" | "input-required" | "auth-required">;
  /** The answer, or the question if the task waits. */
  text: string;
  /** The values of the answer's, or the question's, data parts. */
  data: unknown[];
  artifacts: WireArtifact[];
}

/** Other servers keep each streamed chunk as a part, so nothing goes between them. */
function joined(artifact?: WireArtifact): string {
  return (artifact?.parts ?? []).map(({ text = "" }) => text).join("");
}

/** A remote task, put together from its events. */
export class RemoteTask {
  taskId?: string;
  contextId?: string;
  status: Pick<WireStatus, "state" | "message"> = { state: "TASK_STATE_SUBMITTED" };
  readonly #artifacts = new Map<string, WireArtifact>();
  /** The artifacts that earlier turns left, as JSON. They are no part of this answer unless they change. */
  readonly #earlier = new Map<string, string>();
  readonly #onText?: (text: string) => void;
  #lastSpoken?: string;

  constructor(onText?: (text: string) => void) {
    this.#onText = onText;
  }

  get isSettled(): boolean {
    return !isActive(this.status);
  }

  /** Takes the first event after a follow-up. Some servers send the task as it waited, question and all. */
  continueFrom(task: WireTask): void {
    const ended = isFinal(task.status);
    for (const one of ended ? [] : (task.artifacts ?? [])) this.#earlier.set(one.artifactId, JSON.stringify(one));
    this.apply({ task: ended ? task : { ...task, status: { ...task.status, state: "TASK_STATE_WORKING" } } });
  }

  apply(event: WireEvent): void {
    if ("message" in event) this.#reply(event.message);
    else if ("task" in event) {
      const { id, contextId, status, artifacts = [] } = event.task;
      Object.assign(this, { taskId: id, contextId, status });
      for (const artifact of artifacts) this.#replace(artifact);
    } else if ("statusUpdate" in event) {
      this.taskId ??= event.statusUpdate.taskId;
      this.status = event.statusUpdate.status;
    } else if ("artifactUpdate" in event) {
      const { artifact, append, taskId } = event.artifactUpdate;
      this.taskId ??= taskId;
      this.#earlier.delete(artifact.artifactId);
      const known = append ? this.#artifacts.get(artifact.artifactId) : undefined;
      if (known) {
        mergeChunk(known, { ...artifact, parts: artifact.parts ?? [] });
        this.#speak(artifact.artifactId, joined(artifact));
      } else this.#replace(artifact);
    }
  }

  result(): RemoteResult {
    const state = nameOf(this.status.state) as RemoteResult["state"];
    const artifacts = [...this.#artifacts.values()];
    const made = state === "completed" ? artifacts.filter(({ artifactId }) => !this.#earlier.has(artifactId)) : [];
    const said = this.status.message?.parts ?? [];
    const data = dataOf(made.length > 0 ? made.flatMap(({ parts }) => parts) : said);
    const text =
      made.map(joined).filter(Boolean).join("\n") ||
      textOf(said) ||
      data.map((value) => JSON.stringify(value)).join("\n");
    if (this.#lastSpoken === undefined) this.#speak("", text);
    return { taskId: this.taskId, contextId: this.contextId, state, text, data, artifacts };
  }

  #reply(message: WireMessage): void {
    this.contextId ??= message.contextId;
    this.status = { state: "TASK_STATE_COMPLETED", message };
  }

  /** After a reconnection the artifact comes whole, and only what it has gained is passed on. */
  #replace(given: WireArtifact): void {
    const artifact = { ...given, parts: given.parts ?? [] };
    const { artifactId } = artifact;
    const before = joined(this.#artifacts.get(artifactId));
    this.#artifacts.set(artifactId, copyArtifact(artifact));
    if (this.#earlier.get(artifactId) === JSON.stringify(given)) return;
    this.#earlier.delete(artifactId);
    const now = joined(artifact);
    this.#speak(artifactId, now.startsWith(before) ? now.slice(before.length) : now);
  }

  #speak(artifactId: string, text: string): void {
    if (text === "") return;
    this.#onText?.((this.#lastSpoken ?? artifactId) === artifactId ? text : `\n${text}`);
    this.#lastSpoken = artifactId;
  }
}
