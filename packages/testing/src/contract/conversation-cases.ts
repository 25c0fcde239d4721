import assert from "node:assert/strict";
import type { ConversationQuery } from "@keelson/core";
import type { Test } from "./harness.ts";
import { hasFields, idsOf, message, range, rejectsWith, thread } from "./samples.ts";

const iso = (time: number) => new Date(time).toISOString();

export function conversationCases(test: Test): void {
  test("a new conversation has defaults, and another instance reads it", async ({ conversations }, { open, clock }) => {
    const expected = { ...thread, title: "", metadata: {}, createdAt: iso(clock.now), updatedAt: iso(clock.now) };
    assert.deepEqual(await conversations.create(thread), expected);
    assert.deepEqual(await (await open()).conversations.get("c"), expected);
    assert.equal(await conversations.get("other"), undefined);
  });

  test("of several creators of one id, one wins and the rest change nothing", async (storage, { open }) => {
    const other = await open();
    const outcomes = await Promise.allSettled(
      range(6).map((n) => (n % 2 ? storage : other).conversations.create({ ...thread, title: `t${n}` })),
    );
    const winners = outcomes.flatMap((outcome) => (outcome.status === "fulfilled" ? outcome.value : []));
    assert.deepEqual(winners, [await storage.conversations.get("c")]);
    await rejectsWith("CONVERSATION_EXISTS", storage.conversations.create(thread));
  });

  test("an update replaces only the given fields and moves updatedAt", async ({ conversations }, { clock }) => {
    const created = await conversations.create({ ...thread, title: "Old", metadata: { a: 1 } });
    clock.now += 5;
    const expected = { ...created, metadata: { b: 2 }, updatedAt: iso(clock.now) };
    assert.deepEqual(await conversations.update("c", { metadata: { b: 2 }, title: undefined }), expected);
    await conversations.update("c", { title: "", resourceId: "second" });
    assert.deepEqual(await conversations.get("c"), { ...expected, title: "", resourceId: "second" });
    assert.deepEqual(idsOf(await conversations.list({ resourceId: "second", limit: 9 })), ["c"]);
    assert.equal(await conversations.count({ resourceId: "agent" }), 0);
    assert.equal(await conversations.update("other", { title: "x" }), undefined);
    assert.equal(await conversations.get("other"), undefined);
  });

  test("saving a message moves updatedAt and nothing else", async ({ conversations }, { clock }) => {
    const created = await conversations.create({ ...thread, title: "Kept", metadata: { a: 1 } });
    clock.now += 5;
    await conversations.saveMessages({ ...thread, resourceId: "another agent" }, [message("m")]);
    assert.deepEqual(await conversations.get("c"), { ...created, updatedAt: iso(clock.now) });
    assert.equal(await conversations.count({ resourceId: "another agent" }), 0);
  });

  test("deleting takes the messages too, and frees the id", async ({ conversations }) => {
    await conversations.saveMessages(thread, [message("m")]);
    await conversations.saveMessages({ ...thread, id: "kept" }, [message("m")]);
    assert.equal(await conversations.delete("c"), true);
    assert.equal(await conversations.delete("c"), false);
    assert.equal(await conversations.count({ userId: "ann" }), 1);
    hasFields(await conversations.create({ ...thread, userId: "bob" }), { userId: "bob" });
    assert.deepEqual(await conversations.getMessages("c"), []);
    assert.equal((await conversations.getMessages("kept")).length, 1);
  });

  test("listings filter, order and page, with ties by id", async ({ conversations }, { clock }) => {
    const start = clock.now;
    await conversations.create({ id: "b", userId: "ann", resourceId: "x", title: "apple" });
    await conversations.create({ id: "a", userId: "ann", resourceId: "y", title: "apple" });
    clock.now += 10;
    await conversations.create({ id: "c", userId: "bob", resourceId: "x", title: "Zebra" });
    clock.now += 10;
    await conversations.saveMessages({ id: "a", userId: "ann", resourceId: "y" }, [message("m")]);
    const cases: [Partial<ConversationQuery>, string][] = [
      [{}, "acb"],
      [{ orderDirection: "ASC" }, "bca"],
      [{ orderBy: "created_at" }, "cba"],
      [{ orderBy: "created_at", orderDirection: "ASC" }, "abc"],
      [{ orderBy: "title", orderDirection: "ASC" }, "cab"],
      [{ orderBy: "title" }, "bac"],
      [{ userId: "ann" }, "ab"],
      [{ resourceId: "x" }, "cb"],
      [{ userId: "ann", resourceId: "x" }, "b"],
      [{ userId: "nobody" }, ""],
      [{ updatedBefore: new Date(start + 10) }, "b"],
      [{ updatedBefore: new Date(start + 11), orderBy: "title" }, "bc"],
    ];
    for (const [query, ids] of cases) {
      const list = async (page: { limit: number; offset?: number }) =>
        idsOf(await conversations.list({ ...query, ...page })).join("");
      assert.equal(await list({ limit: 9 }), ids, JSON.stringify(query));
      assert.equal(await list({ limit: 1, offset: 1 }), ids.slice(1, 2), JSON.stringify(query));
      assert.equal(await list({ limit: 0 }), "");
      assert.equal(await conversations.count(query), ids.length, JSON.stringify(query));
    }
  });
}
