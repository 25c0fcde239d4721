type Metadata = Record<string, unknown>;

export type TaskRecordPart = { metadata?: Metadata } & (
  | { kind: "text"; text: string }
  | { kind: "data"; data: Metadata }
  | { kind: "file"; file: { bytes?: string; uri?: string; name?: string; mimeType?: string } }
);

export interface TaskRecordMessage {
  kind: "message";
  messageId: string;
  role: "user" | "agent";
  parts: TaskRecordPart[];
  taskId?: string;
  contextId?: string;
  metadata?: Metadata;
}

/** A task in protocol 0.3's JSON. */
export interface TaskRecord {
  id: string;
  contextId: string;
  status: { state: string; message?: TaskRecordMessage; timestamp?: string };
  history: TaskRecordMessage[];
  artifacts?: { artifactId: string; name?: string; description?: string; parts: TaskRecordPart[] }[];
  metadata?: Metadata;
  /** Whose task it is, and how far it has got. Store it unchanged: a record without it belongs to the anonymous user. */
  keelson?: { owner?: string; tenant?: string; revision?: number; heldUntil?: number };
}

/** Another home for whole tasks. It is saved to at each change of status, and asked whenever a task is read. */
export interface TaskStore {
  load(task: { agentId: string; taskId: string }): Promise<TaskRecord | null | undefined>;
  save(task: { agentId: string; data: TaskRecord }): Promise<void>;
}
