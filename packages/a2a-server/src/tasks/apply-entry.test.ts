import fc from "fast-check";
import { expect, it } from "vitest";
import { isActive, isFinal, STATES } from "../protocol/wire.ts";
import { applyEntry, stateBefore } from "./apply-entry.ts";
import { snapshotOf } from "./task-state.ts";

const message = (id, extra) => ({
  type: "message",
  at: 1,
  fingerprint: id,
  request: { message: { messageId: id, role: "ROLE_USER", parts: [{ text: id }], taskId: "t", contextId: "c" } },
  ...extra,
});
const opening = message("first", { worker: "a", opening: { format: 1, owner: "", verified: false, hidden: false } });
const worker = fc.constantFrom("a", "b");
const stamp = { worker, turn: fc.integer({ min: 1, max: 2 }), count: fc.integer({ min: 1, max: 8 }), at: fc.nat(100) };
const anyEntry = fc.oneof(
  { weight: 3, arbitrary: fc.record({ type: fc.constant("status"), state: fc.constantFrom(...STATES), ...stamp }) },
  {
    weight: 5,
    arbitrary: fc.record({
      type: fc.constant("artifact"),
      append: fc.boolean(),
      artifact: fc.string().map((text) => ({ artifactId: "x", parts: [{ text }] })),
      ...stamp,
    }),
  },
  fc
    .tuple(fc.constantFrom("first", "m", "n"), worker, fc.boolean())
    .map(([id, worker, queue]) => message(id, { worker, queue })),
  fc.record({ type: fc.constant("takeover"), from: worker, worker, at: stamp.at }),
  fc.record({ type: fc.constant("cancel"), by: worker, at: stamp.at }),
);

it("keeps its promises whatever order racing instances append in", () => {
  const property = fc.property(fc.array(anyEntry, { maxLength: 30, size: "max" }), (entries) => {
    const state = stateBefore(opening);
    applyEntry(state, opening);
    let streamed = "";
    for (const entry of entries) {
      const before = structuredClone(state);
      const event = applyEntry(state, entry);
      if (isFinal(before.status) || ("count" in entry && entry.worker !== before.worker))
        expect([event, state]).toEqual([undefined, before]);
      if (entry.type === "message" && isActive(before.status)) expect(state.worker).toBe(before.worker);
      expect(state.status.timestamp >= before.status.timestamp).toBe(true);
      const chunk = event?.artifactUpdate;
      if (chunk) streamed = (chunk.append ? streamed : "") + chunk.artifact.parts[0].text;
      if ("count" in entry) expect(applyEntry(structuredClone(state), entry)).toBeUndefined();
    }
    const { artifacts, history } = snapshotOf(state);
    expect(artifacts[0]?.parts ?? [{ text: "" }]).toEqual([{ text: streamed }]);
    expect(new Set(history.map(({ messageId }) => messageId)).size).toBe(history.length);
  });
  fc.assert(property, { seed: 11, numRuns: 500 });
});

it("refuses a task in a newer format by name", () => {
  expect(() => stateBefore({ ...opening, opening: { ...opening.opening, format: 2 } })).toThrow("STORAGE_FORMAT_NEWER");
});
