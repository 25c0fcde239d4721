import { expect, it } from "vitest";
import { z } from "zod";
import { chat, setUp, systemOf } from "../agent/agent.fixture.ts";
import { InMemoryStorageAdapter, Memory } from "../index.ts";

const schema = z.object({
  name: z.string(),
  city: z.string().optional(),
  diet: z.string().optional(),
  pets: z.array(z.string()).optional(),
  home: z.object({ floor: z.number(), door: z.string() }).partial().optional(),
});
const memoryWith = (options, storage) => new Memory({ storage, workingMemory: { enabled: true, ...options } });
const use = (name, input) => ({ toolCalls: [{ name: `${name}_working_memory`, input }] });
const read = async (memory) => JSON.parse(await memory.getWorkingMemory(chat));

it("erases nothing when the model sends null or an empty list, and deletes only on request", async () => {
  const memory = memoryWith({ schema });
  await memory.updateWorkingMemory({ ...chat, content: { name: "A", pets: ["cat"], home: { floor: 2, door: "red" } } });
  const updates = [
    use("update", { content: { name: null, city: "Oslo", pets: [] }, mode: null }),
    use("update", { content: { pets: ["cat", "dog"] }, remove: ["home.door"] }),
  ];
  const { agent, model } = setUp([...updates, "Noted."], { memory });
  await agent.generateText("Go", chat);
  expect(await read(memory)).toEqual({ name: "A", city: "Oslo", pets: ["cat", "dog"], home: { floor: 2 } });
  expect(model.calls[0].tools[1].inputSchema.properties.content).toMatchObject({
    properties: { name: { type: "string" } },
  });
  expect(model.calls[0].tools[1].inputSchema.properties.content.required).toBeUndefined();
});

it("keeps every field when many writers merge at once", async () => {
  const storage = new InMemoryStorageAdapter();
  const fields = Array.from({ length: 20 }, (_, index) => [`f${index}`, index]);
  await Promise.all(
    fields.map(([key, value]) => memoryWith({}, storage).updateWorkingMemory({ ...chat, content: { [key]: value } })),
  );
  expect(await read(memoryWith({}, storage))).toEqual(Object.fromEntries(fields));
});

it("refuses a bad or oversized update, and keeps what it had", async () => {
  const memory = memoryWith({ schema, maxCharacters: 50 });
  await memory.updateWorkingMemory({ ...chat, content: '{"name":"A"}' });
  await expect(memory.updateWorkingMemory({ ...chat, content: { pets: [1] } })).rejects.toThrow(
    /WORKING_MEMORY_INVALID.* at pets\.0/,
  );
  await expect(memory.updateWorkingMemory({ ...chat, content: "prose" })).rejects.toThrow("must be JSON");
  await expect(memory.updateWorkingMemory({ ...chat, content: { city: "x".repeat(50) } })).rejects.toThrow(
    "the limit is 50",
  );
  expect(await read(memory)).toEqual({ name: "A" });
});

it("treats __proto__ as a field like any other", async () => {
  const memory = memoryWith({});
  await memory.updateWorkingMemory({ ...chat, content: JSON.parse('{"__proto__":{"admin":true}}') });
  expect([await memory.getWorkingMemory(chat), {}.admin]).toEqual(['{"__proto__":{"admin":true}}', undefined]);
});

it("appends and replaces text, through the three tools", async () => {
  const memory = memoryWith({ template: "# Profile\n- Name:" });
  const steps = [
    use("update", { content: "a" }),
    use("update", { content: "b" }),
    use("get"),
    use("update", { content: "c", mode: "replace" }),
    use("get"),
    use("clear"),
    "Done.",
  ];
  const { agent, model } = setUp(steps, { memory, maxSteps: 10 });
  const { toolResults } = await agent.generateText("Go", chat);
  expect([toolResults[2].output, toolResults[4].output, await memory.getWorkingMemory(chat)]).toEqual([
    "a\n\nb",
    "c",
    null,
  ]);
  expect([
    systemOf(model.calls[0])[0].includes("# Profile"),
    memory.getWorkingMemoryFormat(),
    new Memory().getWorkingMemoryFormat(),
  ]).toEqual([true, "markdown", null]);
});

it.each([
  ["user", true],
  ["conversation", false],
])("in %s scope reaches the user's other conversations: %s", async (scope, shared) => {
  const memory = memoryWith({ scope });
  await memory.updateWorkingMemory({ ...chat, content: "likes tea" });
  const { agent, model } = setUp("Hi.", { memory });
  for (const options of [chat, { ...chat, conversationId: "c2" }, { userId: "eve", conversationId: "c3" }, {}])
    await agent.generateText("Go", options);
  expect(model.calls.map((call) => systemOf(call).join().includes("likes tea"))).toEqual([true, shared, false, false]);
  expect(model.calls[3].tools).toBeUndefined();
});

it("is closed to other users", async () => {
  const memory = memoryWith({});
  await memory.updateWorkingMemory({ ...chat, content: "secret" });
  const eve = { ...chat, userId: "eve" };
  await expect(memory.updateWorkingMemory({ ...eve, content: "x" })).rejects.toMatchObject({
    code: "CONVERSATION_NOT_FOUND",
  });
  await memory.clearWorkingMemory(eve);
  expect([await memory.getWorkingMemory(eve), await memory.getWorkingMemory(chat)]).toEqual([null, "secret"]);
});

it("leaves the cached prefix of the prompt as it was when it changes", async () => {
  const providerOptions = { anthropic: { cacheControl: { type: "ephemeral" } } };
  const memory = memoryWith({});
  const { agent, model } = setUp("Hi.", {
    memory,
    instructions: { role: "system", content: "Long rules.", providerOptions },
  });
  await agent.generateText("One", chat);
  await memory.updateWorkingMemory({ ...chat, content: "likes tea" });
  await agent.generateText("Two", chat);
  const [before, after] = model.calls;
  expect([after.prompt.slice(0, 2), after.tools]).toEqual([before.prompt.slice(0, 2), before.tools]);
  expect([after.prompt[0].providerOptions, after.prompt[2].content]).toEqual([
    providerOptions,
    expect.stringContaining("likes tea"),
  ]);
});

it.each(["append", "replace"])("keeps a null in %s mode only where the schema needs the field", async (mode) => {
  const memory = memoryWith({ schema: z.object({ city: z.string().nullable(), diet: z.string().optional() }) });
  await memory.updateWorkingMemory({ ...chat, content: { city: null, diet: null }, options: { mode } });
  expect(await read(memory)).toEqual({ city: null });
});

it("keeps the repeats in a list that was replaced, also through a later append", async () => {
  const memory = memoryWith({ schema: z.object({ rolls: z.array(z.number()) }) });
  await memory.updateWorkingMemory({ ...chat, content: { rolls: [3, 3, 5] }, options: { mode: "replace" } });
  await memory.updateWorkingMemory({ ...chat, content: { rolls: [5, 6, 6] } });
  expect(await read(memory)).toEqual({ rolls: [3, 3, 5, 6] });
});

it("refuses to clear the notes of a conversation without its owner", async () => {
  const memory = memoryWith({});
  await memory.createConversation({ id: "c1", userId: "ada" });
  await expect(memory.clearWorkingMemory({ conversationId: "c1" })).rejects.toThrow("CONVERSATION_NOT_FOUND");
});
