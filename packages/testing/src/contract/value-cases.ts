import assert from "node:assert/strict";
import type { StorageAdapter } from "@keelson/core";
import type { Test } from "./harness.ts";
import { hasFields, message, rejectsWith, richValue, run, thread } from "./samples.ts";

async function writeEverywhere({ conversations, runs, events, records }: StorageAdapter, value: unknown) {
  await conversations.create({ ...thread, metadata: { value } });
  await conversations.saveMessages(thread, [{ ...message("m"), metadata: value }]);
  await runs.create(run("r", { data: value, leaseMs: 100 }));
  await runs.append("r", 1, [{ path: "p", value }]);
  await events.append("log", [value]);
  await records.put("c", { id: "r", value });
}

async function readEverywhere({ conversations, runs, events, records }: StorageAdapter): Promise<unknown[]> {
  return [
    (await conversations.get("c"))?.metadata.value,
    (await conversations.getMessages("c"))[0]?.message.metadata,
    (await runs.get("r"))?.data,
    (await runs.journal("r"))[0]?.value,
    (await events.read("log"))[0]?.data,
    (await records.get("c", "r"))?.value,
  ];
}

export function valueCases(test: Test): void {
  test("every store keeps what the codec keeps, and hands out copies", async (storage, { open }) => {
    const value = richValue();
    await writeEverywhere(storage, value);
    value.map.clear();
    for (const read of await readEverywhere(storage)) Object.assign(read as object, { big: "changed" });
    for (const read of await readEverywhere(await open())) assert.deepEqual(read, richValue());
  });

  test("a value may be a megabyte long", async (storage) => {
    const value = "é\n".repeat(350_000);
    await writeEverywhere(storage, value);
    for (const read of await readEverywhere(storage)) assert.ok(read === value);
  });

  test("a title may be any text", async ({ conversations }) => {
    const title = richValue().text.repeat(200);
    await conversations.create({ ...thread, title });
    hasFields((await conversations.list({ orderBy: "title", limit: 1 }))[0], { title });
    hasFields(await conversations.update("c", { title: `${title}!` }), { title: `${title}!` });
  });

  test("parts and provider metadata return unchanged", async ({ conversations }) => {
    const parts: ReturnType<typeof message>["parts"] = [
      { type: "reasoning", text: "", providerMetadata: { google: { thoughtSignature: "c2ln" } } },
      { type: "tool-add", toolCallId: "1", state: "output-available", input: { b: 2, a: 1 }, output: [] },
      { type: "file", mediaType: "image/png", url: "data:image/png;base64,AA==" },
    ];
    await conversations.saveMessages(thread, [{ id: "m", role: "assistant", parts }]);
    // As text, because a change in the order of keys would defeat providers' prompt caches.
    assert.equal(JSON.stringify((await conversations.getMessages("c"))[0]?.message.parts), JSON.stringify(parts));
  });

  test("a batch with one value that cannot be kept writes nothing", async ({
    conversations,
    runs,
    events,
    records,
  }) => {
    const values = [1, () => {}];
    await runs.create(run("r", { leaseMs: 100 }));
    const writes = [
      conversations.saveMessages(
        thread,
        values.map((metadata, at) => ({ ...message(String(at)), metadata })),
      ),
      runs.append(
        "r",
        1,
        values.map((value) => ({ path: "p", value })),
      ),
      runs.release("r", 1, { status: "completed", data: values }),
      events.append("log", values),
      records.putMany(
        "c",
        values.map((value, at) => ({ id: String(at), value })),
      ),
    ];
    await Promise.all(writes.map((write) => rejectsWith("VALUE_NOT_STORABLE", write)));
    assert.deepEqual([await conversations.get("c"), await runs.journal("r")], [undefined, []]);
    assert.deepEqual([await events.last("log"), await records.count("c")], [0, 0]);
    hasFields(await runs.get("r"), { status: "running" });
  });
}
