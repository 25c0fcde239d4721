import { type ContextInput, mergeContexts, type UserContext } from "../../agent/operation-context.ts";
import { decode, encode } from "../../codec/codec.ts";
import { KeelsonError } from "../../errors/keelson-error.ts";
import type { WorkflowState } from "../definition/step-context.ts";
import type { Encoded } from "./entry.ts";

/** Named values, each encoded alone, so that a change to one stores only that one. */
export type Fields = Map<string, Encoded>;

/** `null` removes a field. */
export type Patch = [name: string, text: Encoded | null][];

export function applyPatch(fields: Fields, patch: Patch = []): Fields {
  for (const [name, text] of patch) {
    if (text === null) fields.delete(name);
    else fields.set(name, text);
  }
  return fields;
}

export function diffFields(before: Fields, after: Fields): Patch | undefined {
  const patch: Patch = [...after].filter(([name, text]) => before.get(name) !== text);
  for (const name of before.keys()) if (!after.has(name)) patch.push([name, null]);
  return patch.length > 0 ? patch : undefined;
}

export function decodeFields(fields: Fields): Record<string, unknown> {
  return Object.fromEntries([...fields].map(([name, text]) => [name, decode(text)]));
}

export function encodeState(state: WorkflowState): Fields {
  if (typeof state !== "object" || state === null || Symbol.iterator in state || state instanceof Promise) {
    throw new KeelsonError(
      "WORKFLOW_STATE_INVALID",
      "workflowState must be a plain object, and its updater not async.",
    );
  }
  return new Map(Object.entries(state).map(([name, value]) => [name, encode(value, `workflowState.${name}`)]));
}

/** The context is encoded after every step, and a client's object graph is too large to walk each time. */
const unstorable = new WeakSet<object>();

/** Leaves out symbol keys and what cannot be stored, such as a database client: those last only as long as the call. */
export function encodeContext(context: UserContext): Fields {
  const fields: Fields = new Map();
  for (const [name, value] of context) {
    if (typeof name !== "string" || unstorable.has(value as object)) continue;
    try {
      fields.set(name, encode(value));
    } catch {
      if (Object(value) === value) unstorable.add(value as object);
    }
  }
  return fields;
}

/** A value that is still the same is kept, and with it its identity. */
export function patchContext(context: UserContext, patch: Patch): UserContext {
  const current = encodeContext(context);
  for (const [name, text] of patch) {
    if (text === null) context.delete(name);
    else if (current.get(name) !== text) context.set(name, decode(text));
  }
  return context;
}

/** The stored values win over the caller's. */
export function restoreContext(stored: Fields, given: ContextInput | undefined): UserContext {
  return patchContext(mergeContexts(given), [...stored]);
}
