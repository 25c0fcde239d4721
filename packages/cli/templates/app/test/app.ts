import assert from "node:assert/strict";
import { test } from "node:test";
import { InMemoryStorageAdapter } from "@keelson/core";
import { scriptedModel } from "@keelson/testing";
import { startApp } from "../src/app.ts";

// The model is scripted and the storage is in memory, so this needs no key and no database.
test("the assistant tells the time over REST, and keeps the conversation", async (context) => {
  const model = scriptedModel([
    { toolCalls: [{ name: "time_in", input: { timeZone: "Asia/Tokyo" } }] },
    ({ toolResults }) => `It is ${toolResults[0]?.output}.`,
    "You are welcome.",
  ]);
  const app = startApp({ model, storage: new InMemoryStorageAdapter(), port: 0 });
  context.after(() => app.shutdown());
  const { port } = await app.ready;

  const ask = async (input: string) => {
    const response = await fetch(`http://127.0.0.1:${port}/agents/assistant/text`, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify({ input, options: { conversationId: "test" } }),
    });
    return response.text();
  };

  assert.match(await ask("What time is it in Tokyo?"), /It is \w+day.*GMT\+9/);
  await ask("Thanks.");
  assert.match(JSON.stringify(model.calls.at(-1)?.prompt), /What time is it in Tokyo\?/);
});
