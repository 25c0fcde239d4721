import assert from "node:assert/strict";
import type { MessageQuery } from "@keelson/core";
import type { Test } from "./harness.ts";
import { hasFields, message, messageIds, range, rejectsWith, thread } from "./samples.ts";

export function messageCases(test: Test): void {
  test("messages keep their order when the clock stands still or runs back", async ({ conversations }, { clock }) => {
    const ids = range(50).map((n) => `m${(n * 37) % 50}`);
    for (const id of ids.slice(0, 25)) await conversations.saveMessages(thread, [message(id)]);
    clock.now -= 1000;
    await conversations.saveMessages(
      thread,
      ids.slice(25).map((id) => message(id)),
    );
    assert.deepEqual(messageIds(await conversations.getMessages("c")), ids);
    hasFields(await conversations.get("c"), { ...thread, title: "", metadata: {} });
  });

  test("saving an id again keeps its place, number and time", async ({ conversations }, { clock }) => {
    await conversations.saveMessages(thread, [message("a"), message("b")]);
    const [first] = await conversations.getMessages("c");
    assert.deepEqual(first?.createdAt, new Date(clock.now));
    clock.now += 5;
    const changed = message("a", "new", "assistant");
    await conversations.saveMessages(thread, [message("c", "draft"), changed, message("d"), message("c", "final")]);
    const stored = await conversations.getMessages("c");
    assert.deepEqual(messageIds(stored), ["a", "b", "c", "d"]);
    assert.deepEqual(stored[0], { ...first, message: changed });
    assert.deepEqual(stored[2]?.message, message("c", "final"));
    assert.deepEqual(messageIds(await conversations.getMessages("c", { roles: ["assistant"] })), ["a"]);
  });

  test("a sequence number is never reused", async ({ conversations }) => {
    await conversations.saveMessages(thread, [message("a"), message("b")]);
    const [, last] = await conversations.getMessages("c");
    await conversations.deleteMessages("c");
    await conversations.saveMessages(thread, [message("a")]);
    assert.deepEqual(messageIds(await conversations.getMessages("c", { afterSeq: last?.seq })), ["a"]);
  });

  test("another user can neither write nor read", async ({ conversations }, { clock }) => {
    await conversations.saveMessages(thread, [message("a")]);
    const before = [await conversations.get("c"), await conversations.getMessages("c")];
    clock.now += 5;
    for (const messages of [[message("a", "forged"), message("b")], []]) {
      await rejectsWith("CONVERSATION_NOT_FOUND", conversations.saveMessages({ ...thread, userId: "bob" }, messages));
    }
    assert.deepEqual(await conversations.getMessages("c", { userId: "bob" }), []);
    assert.deepEqual([await conversations.get("c"), await conversations.getMessages("c", { userId: "ann" })], before);
  });

  test("ifExists saves into a conversation, and never makes one", async ({ conversations }, { clock }) => {
    const save = (id: string, userId = thread.userId) =>
      conversations.saveMessages({ ...thread, userId }, [message(id)], { ifExists: true });
    await rejectsWith("CONVERSATION_NOT_FOUND", save("a"));
    assert.equal(await conversations.get("c"), undefined);
    await conversations.saveMessages(thread, [message("b")]);
    clock.now += 5;
    await save("c");
    await rejectsWith("CONVERSATION_NOT_FOUND", save("d", "bob"));
    assert.deepEqual(
      (await conversations.getMessages("c")).map((stored) => stored.message.id),
      ["b", "c"],
    );
    assert.equal((await conversations.get("c"))?.updatedAt, new Date(clock.now).toISOString());
  });

  test("queries filter first, then keep the newest, oldest first", async ({ conversations }, { clock }) => {
    const start = clock.now;
    for (const [at, id] of [..."abcde"].entries()) {
      clock.now = start + at;
      await conversations.saveMessages(thread, [message(id, id, at % 2 ? "assistant" : "user")]);
    }
    const seqs = (await conversations.getMessages("c")).map(({ seq }) => seq);
    const cases: [MessageQuery, string][] = [
      [{ limit: 2 }, "de"],
      [{ limit: 0 }, ""],
      [{ limit: 99 }, "abcde"],
      [{ roles: ["user"], limit: 2 }, "ce"],
      [{ roles: [] }, ""],
      [{ ids: ["d", "a", "a", "unknown"] }, "ad"],
      [{ ids: ["d", "a", "b"], limit: 2 }, "bd"],
      [{ ids: ["a", "b", "e"], roles: ["user"], afterSeq: seqs[0] }, "e"],
      [{ ids: [] }, ""],
      [{ after: new Date(start + 1), before: new Date(start + 4) }, "cd"],
      [{ afterSeq: seqs[0], beforeSeq: seqs[3] }, "bc"],
      [{ afterSeq: seqs[0], limit: 1 }, "e"],
      [{ beforeSeq: seqs[3], limit: 2 }, "bc"],
    ];
    for (const [query, ids] of cases) {
      assert.equal(messageIds(await conversations.getMessages("c", query)).join(""), ids, JSON.stringify(query));
    }
    assert.deepEqual(await conversations.getMessages("other"), []);
  });

  test("deleting counts what was there, and keeps the conversation", async ({ conversations }) => {
    await conversations.saveMessages(thread, [message("a"), message("b"), message("c")]);
    await conversations.saveMessages({ ...thread, id: "other" }, [message("b")]);
    assert.equal(await conversations.deleteMessages("c", []), 0);
    assert.equal(await conversations.deleteMessages("c", ["b", "b", "unknown"]), 1);
    await conversations.saveMessages(thread, [message("b")]);
    assert.deepEqual(messageIds(await conversations.getMessages("c")), ["a", "c", "b"]);
    assert.equal(await conversations.deleteMessages("c"), 3);
    assert.equal(await conversations.deleteMessages("unknown"), 0);
    assert.ok(await conversations.get("c"));
    assert.deepEqual(messageIds(await conversations.getMessages("other")), ["b"]);
  });

  test("concurrent batches from two instances are all kept, each in one piece", async (storage, { open }) => {
    const other = await open();
    const save = (n: number) =>
      (n % 2 ? storage : other).conversations.saveMessages(thread, [message(`${n}?`), message(`${n}!`)]);
    await Promise.all(range(20).map(save));
    const ids = messageIds(await storage.conversations.getMessages("c"));
    assert.equal(ids.length, 40);
    for (const n of range(20)) assert.equal(ids[ids.indexOf(`${n}?`) + 1], `${n}!`);
  });

  test("a batch may hold thousands of messages", async ({ conversations }) => {
    const ids = range(9000).map(String);
    await conversations.saveMessages(
      thread,
      ids.map((id) => message(id, id, id === "3" ? "assistant" : "user")),
    );
    assert.deepEqual(messageIds(await conversations.getMessages("c", { ids })), ids);
    assert.deepEqual(messageIds(await conversations.getMessages("c", { roles: ["assistant"], limit: 1 })), ["3"]);
    assert.equal(await conversations.deleteMessages("c", ids), 9000);
  });
}
