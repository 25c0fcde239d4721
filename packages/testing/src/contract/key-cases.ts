import assert from "node:assert/strict";
import type { Test } from "./harness.ts";
import { BAD_KEYS, idsOf, message, messageIds, rejectsWith, run, TRICKY_KEYS, thread } from "./samples.ts";

const limit = 99;

export function keyCases(test: Test): void {
  test("keys match exactly and sort by code point", async ({ conversations, runs, events, records }) => {
    for (const key of TRICKY_KEYS.toReversed()) {
      const indexed = { owner: key, labels: { [key]: key } };
      await conversations.saveMessages({ id: key, userId: key, resourceId: key }, [message(key)]);
      await runs.create(run(key, { workflowId: key, ...indexed }));
      await events.append(key, [key], { owner: key });
      await records.put("c", { id: key, value: key, ...indexed });
      await records.put(key, { id: key, value: key });
    }
    for (const key of TRICKY_KEYS) {
      const labels = { [key]: key };
      assert.deepEqual(idsOf(await conversations.list({ userId: key, limit })), [key]);
      assert.deepEqual(idsOf(await conversations.list({ resourceId: key, limit })), [key]);
      assert.deepEqual(messageIds(await conversations.getMessages(key, { userId: key, ids: [key, "none"] })), [key]);
      for (const filter of [{ owner: key }, { labels }]) {
        assert.deepEqual(idsOf(await runs.list({ ...filter, limit })), [key]);
        assert.deepEqual(idsOf((await records.list("c", { ...filter, limit })).records), [key]);
      }
      assert.deepEqual(
        (await runs.list({ workflowId: key, limit })).map((found) => found.labels),
        [labels],
      );
      assert.deepEqual(await events.read(key), [{ seq: 1, data: key }]);
      assert.equal(await records.count(key), 1);
    }
    assert.deepEqual(idsOf(await conversations.list({ orderDirection: "ASC", limit })), TRICKY_KEYS);
    assert.deepEqual(idsOf(await runs.list({ limit })), TRICKY_KEYS.toReversed());
    let cursor: string | undefined;
    for (const key of TRICKY_KEYS) {
      const page = await records.list("c", { limit: 1, cursor });
      assert.deepEqual(idsOf(page.records), [key]);
      cursor = page.cursor;
    }
  });

  test("keys that would join to the same text stay apart", async ({ records }) => {
    await records.put("a:b", { id: "c", value: 1, labels: { "x:y": "z" } });
    assert.equal(await records.get("a", "b:c"), undefined);
    assert.equal(await records.count("a:b", { labels: { x: "y:z" } }), 0);
  });

  test("the longest keys fit side by side", async ({ records }) => {
    const long = () => Buffer.from(crypto.getRandomValues(new Uint8Array(384))).toString("base64");
    const [collection, id, owner, labels] = [long(), long(), long(), { [long()]: long() }];
    await records.put(collection, { id, value: 1, owner, labels });
    assert.equal(await records.count(collection, { owner, labels }), 1);
  });

  test("a write refuses a key that some database could not keep", async ({ conversations, runs, events, records }) => {
    await conversations.create(thread);
    for (const bad of BAD_KEYS) {
      const indexed = [{ id: bad }, { owner: bad }, { labels: { [bad]: "x" } }, { labels: { x: bad } }];
      const refs = [{ id: bad }, { userId: bad }, { resourceId: bad }].map((field) => ({ ...thread, ...field }));
      const writes = [
        ...refs.flatMap((ref) => [conversations.create(ref), conversations.saveMessages(ref, [])]),
        conversations.update("c", { resourceId: bad }),
        conversations.saveMessages(thread, [message("good"), message(bad)]),
        ...[...indexed, { workflowId: bad }].map((fields) => runs.create(run("r", fields))),
        events.append(bad, [1]),
        events.append("log", [1], { owner: bad }),
        records.put(bad, { id: "r", value: 1 }),
        ...indexed.map((fields) =>
          records.putMany("c", [
            { id: "good", value: 1 },
            { id: "r", value: 1, ...fields },
          ]),
        ),
      ];
      await Promise.all(writes.map((write) => rejectsWith("STORAGE_KEY_INVALID", write)));
    }
    assert.deepEqual(await conversations.getMessages("c"), []);
    assert.deepEqual([await runs.count({}), await events.last("log"), await records.count("c")], [0, 0, 0]);
  });

  test("such a key finds nothing, not even what a driver would turn it into", async (storage) => {
    const { conversations, runs, events, records } = storage;
    for (const key of ["a", "a\ufffd"]) {
      await conversations.saveMessages({ id: key, userId: key, resourceId: key }, [message(key)]);
      await runs.create(run(key, { workflowId: key, owner: key, labels: { x: key }, leaseMs: 0 }));
      await events.append(key, [1], { owner: key });
      await records.put(key, { id: key, value: 1, owner: key, labels: { x: key } });
    }
    const near = "a\ufffd";
    for (const bad of BAD_KEYS) {
      const found = await Promise.all([
        conversations.get(bad),
        conversations.update(bad, { title: "x" }),
        conversations.delete(bad),
        conversations.count({ userId: bad }),
        conversations.list({ resourceId: bad, limit }),
        conversations.getMessages(bad),
        conversations.getMessages(near, { userId: bad }),
        conversations.getMessages(near, { ids: [bad] }),
        conversations.deleteMessages(bad),
        conversations.deleteMessages(near, [bad]),
        runs.get(bad),
        runs.journal(bad),
        runs.delete(bad),
        runs.count({ owner: bad }),
        runs.list({ labels: { x: bad }, limit }),
        runs.due({ workflowIds: [bad], until: Date.now(), limit }),
        events.read(bad),
        events.last(bad),
        events.delete(bad),
        events.deleteByOwner(bad),
        records.get(near, bad),
        records.get(bad, near),
        records.delete(near, bad),
        records.count(bad),
        records.list(near, { owner: bad, limit }).then((page) => page.records),
        records.deleteMany(near, { labels: { x: bad } }),
        records.deleteByOwner(bad),
      ]);
      assert.deepEqual(found.flat().filter(Boolean), []);
      assert.deepEqual(await runs.claim(bad, { from: ["running"], leaseMs: 1 }), { kind: "missing" });
      await rejectsWith("LEASE_LOST", runs.append(bad, 1, [{ path: "p", value: 1 }]));
    }
    assert.deepEqual([await events.last(near), await records.count(near)], [1, 1]);
  });
}
