import assert from "node:assert/strict";
import type { NewRun, StoredMessage } from "@keelson/core";

/** Long enough that no real timer in a database fires during a test. */
export const HOUR = 3_600_000;

export const thread = { id: "c", resourceId: "agent", userId: "ann" };

export function message(id: string, text = id, role: "user" | "assistant" = "user"): StoredMessage["message"] {
  return { id, role, parts: [{ type: "text", text }] };
}

export function run(id: string, fields: Partial<NewRun> = {}): NewRun {
  return { id, workflowId: "w", status: "running", data: null, ...fields };
}

/** One of everything that the codec keeps and plain JSON, or some database, does not. */
export function richValue() {
  return {
    date: new Date(86_400_000),
    big: 2n ** 70n,
    map: new Map([[1, new Set(["a"])]]),
    bytes: new Uint8Array([0, 255]),
    missing: undefined,
    text: "nul \u0000 half \ud800 emoji 😀 '\"\\",
    numbers: [Number.MAX_SAFE_INTEGER, 0.1 + 0.2, -0],
    empty: [[], {}],
  };
}

/** Keys that a careless adapter would merge, split or read as syntax, in code point order. */
export const TRICKY_KEYS = [
  "",
  " a",
  "%",
  "'; --",
  "*",
  "01",
  "1",
  "1.0",
  "A",
  "NULL",
  "_",
  "__proto__",
  "a",
  "a ",
  'a"\\',
  "a:b",
  "e\u0301",
  "x".repeat(512),
  "{a}",
  "é",
  "\uffee",
  "😀",
];

export const BAD_KEYS = ["a\u0000b", "a\ud800", "x".repeat(513)];

export const range = (length: number) => Array.from({ length }, (_, at) => at);
export const idsOf = (items: { id: string }[]) => items.map(({ id }) => id);
export const messageIds = (stored: StoredMessage[]) => stored.map(({ message }) => message.id);

export function rejectsWith(code: string, call: Promise<unknown>): Promise<void> {
  return assert.rejects(call, { code });
}

/** Compares the named fields, so that an adapter may leave an unset one out or set it to `undefined`. */
export function hasFields(actual: object | null | undefined, expected: Record<string, unknown>): void {
  assert.ok(actual, "expected a value, found none");
  assert.deepEqual(Object.fromEntries(Object.keys(expected).map((key) => [key, Reflect.get(actual, key)])), expected);
}
