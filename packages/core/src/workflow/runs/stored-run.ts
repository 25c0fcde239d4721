import { KeelsonError } from "../../errors/keelson-error.ts";
import { isKey } from "../../storage/check-key.ts";
import type { StoredRun } from "../../storage/run-store.ts";
import type { Labels } from "../../storage/storage-adapter.ts";
import type { RunSettings } from "../definition/definition.ts";
import type { Encoded } from "../journal/entry.ts";
import type { History } from "../journal/history.ts";
import type { Patch } from "../journal/patch.ts";
import type { WorkflowUsage } from "./run-types.ts";

/** Covers a run's data, its journal and its signals. */
export const RUN_FORMAT = 1;

export interface RunData {
  format: number;
  input: Encoded;
  state: Patch;
  context: Patch;
  settings: RunSettings;
  conversationId?: string;
  metadata?: Record<string, unknown>;
  /** The span that started the run. */
  traceparent?: string;
  replay?: { executionId: string; stepId: string };
  /** How many of its signals the run had read when it was last released. */
  signals: number;
  /** These two repeat the journal, so that a listing need not read it. */
  usage?: WorkflowUsage;
  end?: { text: Encoded; at: number };
}

export type Run = StoredRun<RunData>;

export interface LoadedRun {
  run: Run;
  history: History;
  /** The very error that was thrown, where this process threw it. */
  error?: Error;
}

/** When a worker may next take the run, if it has any reason to. */
export function dueAt(run: StoredRun): number {
  return run.leaseUntil ?? run.wakeAt ?? Number.POSITIVE_INFINITY;
}

export function checkFormat(run: Run): Run {
  if (run.data.format <= RUN_FORMAT) return run;
  const message = `Run "${run.id}" is stored in format ${run.data.format}, and this Keelson reads up to ${RUN_FORMAT}. Upgrade it.`;
  throw new KeelsonError("STORAGE_FORMAT_NEWER", message);
}

export function conflict(run: Run, fault: string): KeelsonError {
  return new KeelsonError("WORKFLOW_CONFLICT", `Run "${run.id}" of workflow "${run.workflowId}" ${fault}.`);
}

export function toLabels(metadata: Record<string, unknown> = {}): Labels {
  const simple = Object.entries(metadata).filter(([, value]) => ["string", "number", "boolean"].includes(typeof value));
  const labels = simple.map(([name, value]) => [`metadata.${name}`, String(value)]);
  return Object.fromEntries(labels.filter((label) => label.every(isKey)));
}
