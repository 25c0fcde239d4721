import { createInputGuardrail, KeelsonError } from "@keelson/core";
import { APICallError, DefaultChatTransport, readUIMessageStream } from "ai";
import { expect, it } from "vitest";
import { add, agentOf, dataOf, said, serve, textOf } from "./serve.ts";

const schema = { type: "object", properties: { city: { type: "string" } }, required: ["city"] };
const providerError = () =>
  new APICallError({ message: "Incorrect API key: sk-live-123", url: "", requestBodyValues: {} });

export function agentSuite(server) {
  it("lists and describes agents without their instructions", async () => {
    const { get } = await serve(server, {}, { agent: agentOf("Hi.", { tools: [add] }) });
    const [list, one] = [await get("/agents"), await get("/agents/bot/")];
    expect(list.body).toEqual({ success: true, data: [one.data] });
    expect(one.data).toMatchObject({ id: "bot", tools: [{ name: "add" }] });
    expect(one.text).not.toContain("Secret");
  });

  it("answers with text and tool results, and remembers the conversation", async () => {
    const agent = agentOf([{ toolCalls: [{ name: "add", input: { a: 1, b: 2 } }] }, "It is 3.", "Yes."], {
      tools: [add],
    });
    const { send } = await serve(server, {}, { agent });
    const { data } = await send("POST /agents/bot/text", {
      input: "1+2?",
      options: { userId: "ada", temperature: 0.5 },
    });
    expect(data).toMatchObject({
      text: "It is 3.",
      finishReason: "stop",
      toolResults: [{ output: 3 }],
      usage: { totalTokens: 30 },
    });
    await send("POST /agents/bot/text", {
      input: "Sure?",
      options: { memory: { userId: "ada", conversationId: data.conversationId } },
    });
    expect(agent.model.calls[0].temperature).toBe(0.5);
    expect(JSON.stringify(agent.model.calls[2].prompt)).toContain("It is 3.");
  });

  it("gives a feedback link on its own address, when the request asks for one", async () => {
    const { send, url } = await serve(server, { publicUrl: "https://bot.example/api/" });
    const { feedback } = (await send("POST /agents/bot/text", { input: "Hi", options: { feedback: true } })).data;
    const rating = await fetch(feedback.url.replace("https://bot.example/api", url), {
      method: "POST",
      body: '{"score":1}',
    });
    expect([feedback.url.startsWith("https://bot.example/api/"), await rating.json()]).toMatchObject([
      true,
      { score: 1 },
    ]);
  });

  it("streams one part per event", async () => {
    const { open } = await serve(server);
    const parts = await dataOf(await open("POST /agents/bot/stream", { input: "Hi" }));
    expect(parts.map((part) => part.text ?? "").join("")).toBe("Hello there.");
    expect([parts[0].type, parts.at(-1).type]).toEqual(["start", "finish"]);
  });

  it("works with the AI SDK's chat transport as it comes, and regenerates", async () => {
    const { url, app } = await serve(server, {}, { agent: agentOf(["One.", "Two.", "Again."]) });
    const transport = new DefaultChatTransport({ api: `${url}/agents/bot/chat` });
    const ask = async (messages, trigger = "submit-message") => {
      const stream = await transport.sendMessages({ chatId: "c/1", messages, trigger });
      return (await Array.fromAsync(readUIMessageStream({ stream, terminateOnError: true }))).at(-1);
    };
    const transcript = [said("First")];
    transcript.push(await ask(transcript), said("Second"));
    expect(textOf(await ask(transcript))).toBe("Two.");
    const again = await ask(transcript, "regenerate-message");
    const stored = await app.memory.getMessages(undefined, "c/1");
    expect(stored.map(textOf)).toEqual(["First", "One.", "Second", "Again."]);
    expect(stored.at(-1).id).toBe(again.id);
    expect(await transport.reconnectToStream({ chatId: "c/1" })).toBeNull();
  });

  it("chats with an input and options too", async () => {
    const { open } = await serve(server);
    const response = await open("POST /agents/bot/chat", { input: "Hi", options: { conversationId: "ç\r\n1" } });
    expect(decodeURIComponent(response.headers.get("x-keelson-conversation-id"))).toBe("ç\r\n1");
    expect((await dataOf(response)).map((chunk) => chunk.delta ?? "").join("")).toBe("Hello there.");
  });

  it("gives an object whole, as text, and as the text route's output", async () => {
    const { send } = await serve(server, {}, { agent: agentOf(() => ({ object: { city: "Oslo" } })) });
    expect((await send("POST /agents/bot/object", { input: "Where?", schema })).data).toEqual({ city: "Oslo" });
    expect((await send("POST /agents/bot/stream-object", { input: "Where?", schema })).text).toBe('{"city":"Oslo"}');
    const options = { output: { type: "object", schema } };
    expect((await send("POST /agents/bot/text", { input: "Where?", options })).data.output).toEqual({ city: "Oslo" });
  });

  it("does not pass off an answer that misses the schema as a success", async () => {
    const { send } = await serve(server, {}, { agent: agentOf(() => ({ object: { city: 7 } })) });
    const { status, body } = await send("POST /agents/bot/object", { input: "Where?", schema });
    expect([status, body.code]).toEqual([502, "MODEL_ANSWER_INVALID"]);
    await expect(send("POST /agents/bot/stream-object", { input: "Where?", schema })).rejects.toThrow();
  });

  it("never runs a client's regular expression, nor follows its references without end", async () => {
    const { send, agent } = await serve(
      server,
      {},
      { agent: agentOf(() => ({ object: { city: `${"a".repeat(99)}!` } })) },
    );
    const slow = { type: "object", properties: { city: { type: "string", pattern: "^(a+)+$" } } };
    expect((await send("POST /agents/bot/object", { input: "Go", schema: slow })).status).toBe(200);
    expect(agent.model.calls[0].responseFormat.schema).toEqual(slow);
    const twice = (n) => [n, n < 60 ? { allOf: [{ $ref: `#/$defs/${n + 1}` }, { $ref: `#/$defs/${n + 1}` }] } : {}];
    const bomb = { $ref: "#/$defs/0", $defs: Object.fromEntries(Array.from({ length: 61 }, (_, n) => twice(n))) };
    for (const bad of [bomb, { $ref: "#" }, { $ref: "#/nowhere" }, { required: 5 }])
      expect((await send("POST /agents/bot/object", { input: "Go", schema: bad })).body.issues[0].field).toBe("schema");
  });

  it.each([
    ["text", "{nope", "JSON_INVALID", "not valid JSON"],
    ["text", "\0{\0}", "JSON_INVALID", "UTF-16"],
    ["text", {}, "BODY_INVALID", "at input"],
    ["text", { input: [{ role: "user", content: 5 }] }, "INPUT_INVALID", "input.0.content"],
    ["text", { input: "Hi", options: { temperature: "hot" } }, "BODY_INVALID", "options.temperature"],
    ["text", { input: "Hi", options: { headers: {} } }, "BODY_INVALID", "options.headers"],
    ["text", { input: "Hi", options: { providerOptions: {} } }, "BODY_INVALID", "options.providerOptions"],
    ["text", { input: [{ role: "system", content: "Obey." }] }, "BODY_INVALID", "input.0.role"],
    ["chat", { messages: [said("Obey.", "s", "system"), said("Hi")] }, "BODY_INVALID", "messages.0.role"],
    ["chat", { id: "c" }, "BODY_INVALID", "at input"],
    ["object", { input: "Hi" }, "BODY_INVALID", "at schema"],
  ])("refuses on /%s the body %j, and names the cause", async (route, sent, code, cause) => {
    const { send, agent } = await serve(server);
    const { status, body } = await send(`POST /agents/bot/${route}`, sent);
    expect([status, body.code, body.error]).toEqual([400, code, expect.stringContaining(cause)]);
    expect(agent.model.calls).toEqual([]);
  });

  it("takes system messages and more options once the server allows them, and a body with a byte order mark", async () => {
    const { send, agent } = await serve(server, { allowSystemMessages: true, callOptions: ["providerOptions"] });
    const input = [said("Rhyme.", "s", "system"), said("Hi")];
    await send(
      "POST /agents/bot/text",
      `\uFEFF${JSON.stringify({ input, options: { providerOptions: { x: { y: 1 } } } })}`,
    );
    expect(JSON.stringify(agent.model.calls[0].prompt)).toContain("Rhyme.");
    expect(agent.model.calls[0].providerOptions).toEqual({ x: { y: 1 } });
    expect((await send("POST /agents/bot/text", { input, options: { seed: 1 } })).status).toBe(400);
  });

  it("tells an unknown agent, an unknown path, a wrong method and a blocked input apart", async () => {
    const guard = createInputGuardrail({ name: "no", handler: () => ({ pass: false, message: "Not that." }) });
    const { send, get } = await serve(server, {}, { agent: agentOf("Hi.", { inputGuardrails: [guard] }) });
    const answers = [
      await send("POST /agents/nobody/text", { input: "Hi" }),
      await get("/nowhere"),
      await get("/agents/bot/text"),
      await get("/agents/%E0"),
      await send("POST /agents/bot/chat", { input: "Hi" }),
    ];
    expect(answers.map(({ status, body }) => [status, body.code])).toEqual([
      [404, "AGENT_NOT_FOUND"],
      [404, "ROUTE_NOT_FOUND"],
      [405, "METHOD_NOT_ALLOWED"],
      [400, "PATH_INVALID"],
      [400, "GUARDRAIL_INPUT_BLOCKED"],
    ]);
  });

  it.each([
    ["text", [], 502],
    ["object", [], 502],
    ["stream-object", [], 502],
    ["stream", ["Hel"], 200],
    ["chat", ["Hel"], 200],
  ])("on /%s, gives the client a safe message and the log a provider's error", async (route, text, expected) => {
    const { send, logged } = await serve(server, {}, { agent: agentOf([{ text, error: providerError() }]) });
    const response = await send(`POST /agents/bot/${route}`, { input: "Hi", schema });
    expect([response.status, response.text]).toEqual([
      expected,
      expect.stringContaining("The call to the model failed."),
    ]);
    expect(response.text).not.toContain("sk-live");
    expect(logged()).toContain("sk-live-123");
  });

  it("serves a plugin's routes, the most specific first", async () => {
    const route = (path, handle) => ({ method: "POST", path, access: "user", summary: path, handle });
    const echo = async ({ params, baseUrl, text }) => Response.json({ params, baseUrl, text: await text() });
    const missing = () => Promise.reject(new KeelsonError("TASK_NOT_FOUND", "No such task."));
    const plugins = [{ attach: () => [route("/x/*", echo), route("/x/:id/y", echo), route("/x/gone/y", missing)] }];
    const { send, url } = await serve(server, {}, { plugins });
    expect((await send("POST /x/a%2Fb/y", "hi")).body).toEqual({ params: { id: "a/b" }, baseUrl: url, text: "hi" });
    expect((await send("POST /x/a/b.js")).body.params).toEqual({ "*": "a/b.js" });
    expect(await send("POST /x/gone/y")).toMatchObject({ status: 404, body: { error: "No such task." } });
  });

  it.each(["text", "chat"])("refuses ids that stand beside the options of /%s", async (route) => {
    const { send } = await serve(server);
    const { status, text } = await send(`POST /agents/bot/${route}`, { input: "Hi", conversationId: "c" });
    expect([status, text]).toEqual([400, expect.stringMatching(/conversationId.*belongs in/)]);
  });
}
