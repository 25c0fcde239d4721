import type { A2AState } from "@keelson/a2a-server";

type Metadata = Record<string, unknown>;

// Each kind of part lists the others' fields as absent, so `parts[0].text` can be read without narrowing first.
export interface TextPart {
  type: "text";
  text: string;
  data?: undefined;
  file?: undefined;
  metadata?: Metadata;
}

export interface DataPart<Data = unknown> {
  type: "data";
  data: Data;
  text?: undefined;
  file?: undefined;
  metadata?: Metadata;
}

export interface FilePart {
  type: "file";
  /** `bytes` is base64. */
  file: { name?: string; mimeType?: string; bytes?: string; uri?: string };
  text?: undefined;
  data?: undefined;
  metadata?: Metadata;
}

export type Part = TextPart | DataPart | FilePart;

export interface Message {
  role: "user" | "agent";
  parts: Part[];
  metadata?: Metadata;
}

/** An artifact as plain data, ready to store. The graph knows its own by `artifactId`. */
export interface Artifact {
  artifactId?: string;
  name?: string;
  description?: string;
  parts: Part[];
  metadata?: Metadata;
}

export interface StatusUpdate {
  state: A2AState;
  message?: Message;
}

export type TaskYieldUpdate = Artifact | StatusUpdate;

export interface GraphTask {
  id?: string;
  /** What earlier runs yielded. A builder whose outputs are all here does not run again. */
  artifacts?: Artifact[] | null;
}

export interface TaskContext {
  task: GraphTask;
  /** The task's messages, oldest first. */
  history?: Message[];
}
