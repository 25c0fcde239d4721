import { once } from "node:events";
import { request } from "node:http";
import { expect, it, vi } from "vitest";
import { puppetModel } from "./samples.ts";
import { agentOf, callOf, eventsOf, readUntil, serve, textOf } from "./serve.ts";

const inChat = { input: "Hi", options: { conversationId: "c" } };

export function streamSuite(server) {
  it.each(["stream", "chat"])(
    "aborts the call when the client of /%s leaves, and keeps what was said",
    async (route) => {
      const model = puppetModel();
      const { open, app } = await serve(server, {}, { agent: agentOf(model) });
      const events = eventsOf(await open(`POST /agents/bot/${route}`, inChat));
      const call = await callOf(model);
      call.say("Hel");
      await readUntil(events, ({ type }) => type === "text-delta");
      await events.return();
      await expect.poll(() => call.signal.aborted).toBe(true);
      await expect.poll(async () => (await app.memory.getMessages(undefined, "c")).map(textOf)).toEqual(["Hi", "Hel"]);
    },
  );

  it("aborts a whole answer when its client leaves, and logs no failure", async () => {
    const { open, agent, app, logged } = await serve(server, {}, { agent: agentOf([{ hang: true }]) });
    const leaving = new AbortController();
    open("POST /agents/bot/text", inChat, {}, { signal: leaving.signal }).catch(() => {});
    const call = await callOf(agent.model);
    leaving.abort();
    await expect.poll(() => call.abortSignal.aborted).toBe(true);
    await app.shutdown();
    expect(logged()).not.toContain("failed");
  });

  it("sends heartbeats while the model is silent, and does not mistake silence for a stalled reader", async () => {
    const model = puppetModel();
    const { open } = await serve(server, { heartbeatMs: 10, stalledReaderMs: 30 }, { agent: agentOf(model) });
    const events = eventsOf(await open("POST /agents/bot/chat", inChat));
    await readUntil(events, (_, seen) => seen.filter(({ data }) => !data).length === 20);
    (await callOf(model)).finish();
    expect((await Array.fromAsync(events)).findLast(({ data }) => data).data.type).toBe("finish");
  });

  it("writes no more than a stalled reader takes, and then drops it", async () => {
    const model = puppetModel();
    const { port } = await serve(server, { stalledReaderMs: 200 }, { agent: agentOf(model, { memory: false }) });
    const outgoing = request({ host: "127.0.0.1", port, method: "POST", path: "/agents/bot/stream", agent: false });
    const [incoming] = await once(outgoing.end(JSON.stringify(inChat)), "response");
    const call = await callOf(model);
    // The same string each time, so only a server that queued its frames would hold 64 MB.
    call.say(...Array(1024).fill("x".repeat(65_536)));
    await expect.poll(() => call.signal.aborted).toBe(true);
    let bytes = 0;
    incoming.on("data", (chunk) => {
      bytes += chunk.length;
    });
    await once(incoming, "error");
    expect(bytes).toBeLessThan(32 * 1024 * 1024);
  });

  it("closes a plugin's stream when only its headers were asked for", async () => {
    const cancel = vi.fn();
    const route = {
      method: "GET",
      path: "/feed",
      access: "public",
      summary: "",
      handle: () => new Response(new ReadableStream({ cancel })),
    };
    const { send } = await serve(server, {}, { plugins: [{ attach: () => [route] }] });
    expect([(await send("HEAD /feed")).status, cancel.mock.calls.length]).toEqual([200, 1]);
  });

  it("keeps the prompt and the provider's headers out of the parts", async () => {
    const model = puppetModel();
    const doStream = async (options) => ({
      ...(await model.doStream(options)),
      request: { body: "Secret prompt" },
      response: { headers: { "openai-organization": "Secret" } },
    });
    const { send } = await serve(server, {}, { agent: agentOf({ ...model, doStream }) });
    const answer = send("POST /agents/bot/stream", inChat);
    (await callOf(model)).finish();
    const { text } = await answer;
    expect([text.includes("finish-step"), text.includes("Secret")]).toEqual([true, false]);
  });
}
