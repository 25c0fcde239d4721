// Protocol 1.0's JSON. Tasks are stored in this form, because it is specified and the SDK's objects are not.

export type Metadata = Record<string, unknown>;
export type ProtocolVersion = "1.0" | "0.3";

export interface WirePart {
  text?: string;
  /** Base64. */
  raw?: string;
  url?: string;
  data?: unknown;
  mediaType?: string;
  filename?: string;
  metadata?: Metadata;
}

export interface WireMessage {
  messageId: string;
  role: "ROLE_USER" | "ROLE_AGENT";
  parts: WirePart[];
  taskId?: string;
  contextId?: string;
  metadata?: Metadata;
  extensions?: string[];
  referenceTaskIds?: string[];
}

export interface WireArtifact {
  artifactId: string;
  parts: WirePart[];
  name?: string;
  description?: string;
  metadata?: Metadata;
  extensions?: string[];
}

const ACTIVE = ["TASK_STATE_SUBMITTED", "TASK_STATE_WORKING"] as const;
const WAITING = ["TASK_STATE_INPUT_REQUIRED", "TASK_STATE_AUTH_REQUIRED"] as const;
const FINAL = ["TASK_STATE_COMPLETED", "TASK_STATE_FAILED", "TASK_STATE_CANCELED", "TASK_STATE_REJECTED"] as const;
export const STATES = [...ACTIVE, ...WAITING, ...FINAL] as const;
export type WireState = (typeof STATES)[number];

export interface WireStatus {
  state: WireState;
  message?: WireMessage;
  timestamp: string;
}

export interface WireTask {
  id: string;
  contextId: string;
  status: WireStatus;
  artifacts?: WireArtifact[];
  history?: WireMessage[];
  metadata?: Metadata;
}

export interface ArtifactChunk {
  artifact: WireArtifact;
  append?: boolean;
  lastChunk?: boolean;
  metadata?: Metadata;
}

type OfTask = { taskId: string; contextId: string };

export type WireEvent =
  | { task: WireTask }
  | { message: WireMessage }
  | { statusUpdate: OfTask & { status: WireStatus; metadata?: Metadata } }
  | { artifactUpdate: OfTask & ArtifactChunk };

export const isActive = ({ state }: { state: string }) => ACTIVE.some((active) => active === state);
export const isFinal = ({ state }: { state: string }) => FINAL.some((final) => final === state);

/** A state as protocol 0.3 and people write it: `input-required`. */
export function nameOf(state: string): StateName {
  return state.replace("TASK_STATE_", "").toLowerCase().replaceAll("_", "-") as StateName;
}

export type StateName =
  "submitted" | "working" | "input-required" | "auth-required" | "completed" | "failed" | "canceled" | "rejected";

export function stateNamed(name: string): WireState | undefined {
  return STATES.find((state) => nameOf(state) === name);
}

export function agentMessage(parts: WirePart[]): WireMessage {
  return { messageId: crypto.randomUUID(), role: "ROLE_AGENT", parts };
}

export function textOf(parts: WirePart[]): string {
  return parts.flatMap((part) => part.text ?? []).join("\n");
}

export function dataOf(parts: WirePart[]): unknown[] {
  return parts.filter((part) => part.data !== undefined).map((part) => part.data);
}
