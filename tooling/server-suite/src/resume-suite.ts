import { Memory } from "@keelson/core";
import { LibSQLMemoryAdapter } from "@keelson/libsql-memory";
import { AbstractChat, DefaultChatTransport } from "ai";
import { expect, it } from "vitest";
import { puppetModel, refundTool } from "./samples.ts";
import { agentOf, as, auth, callOf, dataOf, eventsOf, readUntil, said, scratchFile, serve, textOf } from "./serve.ts";

const CHAT = "/agents/bot/chat";
const ask = { id: "c", messages: [said("Count")] };
const deltas = (events) => events.map(({ data }) => data?.delta ?? "").join("");

/** What `useChat` runs on, without React. */
function chatOf(url, messages = []) {
  const state = {
    status: "ready",
    messages,
    pushMessage: (message) => state.messages.push(structuredClone(message)),
    popMessage: () => state.messages.pop(),
    replaceMessage: (index, message) => state.messages.splice(index, 1, structuredClone(message)),
    snapshot: structuredClone.bind(null),
  };
  const transport = new DefaultChatTransport({ api: url + CHAT, headers: as("ada") });
  return new (class extends AbstractChat {})({ id: "c", state, transport });
}

export function resumeSuite(server) {
  /** Two servers that share nothing but a database file. The first runs the model. */
  async function twoInstances(model = puppetModel(), agentOptions = {}) {
    const url = `file:${scratchFile()}`;
    const start = (agent) =>
      serve(
        server,
        { auth: auth(), resumableStreams: true },
        { agent, memory: new Memory({ storage: new LibSQLMemoryAdapter({ url }) }) },
      );
    return { model, one: await start(agentOf(model, agentOptions)), two: await start(agentOf()) };
  }

  it("goes on after a drop, and another instance continues from Last-Event-ID, even after the end", async () => {
    const { model, one, two } = await twoInstances();
    const events = eventsOf(await one.open(`POST ${CHAT}`, ask, as("ada")));
    const call = await callOf(model);
    call.say("1", "2", "3");
    const first = await readUntil(events, ({ delta }) => delta === "3");
    await events.return();
    call.say("4");
    const reattach = (after, user = "ada") =>
      two.open(`GET ${CHAT}/c/stream`, undefined, { ...as(user), "last-event-id": after.at(-1).id });
    const resumed = eventsOf(await reattach(first));
    const second = await readUntil(resumed, ({ delta }) => delta === "4");
    call.say("5");
    call.finish();
    const all = [...first, ...second, ...(await Array.fromAsync(resumed))];
    expect([deltas(all), all.at(-1).data.type, call.signal.aborted]).toEqual(["12345", "finish", false]);
    await expect.poll(async () => (await two.get(`${CHAT}/c/stream`, as("ada"))).status).toBe(204);
    expect(await Array.fromAsync(eventsOf(await reattach(first)))).toEqual(all.slice(first.length));
    expect([(await reattach(all)).status, (await reattach(first, "bob")).status]).toEqual([204, 404]);
  });

  it("gives a reloaded useChat the whole answer once", async () => {
    const { model, one, two } = await twoInstances();
    const before = chatOf(one.url);
    void before.sendMessage({ text: "Count" });
    const call = await callOf(model);
    call.say("1", "2");
    await expect.poll(() => textOf(before.lastMessage)).toBe("12");
    await before.stop();
    const after = chatOf(two.url, structuredClone(before.messages));
    const resumed = after.resumeStream();
    call.say("3");
    await expect.poll(() => textOf(after.lastMessage)).toBe("123");
    call.finish();
    await resumed;
    expect([after.status, after.messages.map(textOf)]).toEqual(["ready", ["Count", "123"]]);
  });

  it("gives a reloaded useChat the earlier parts too, when the answer continues after an approval", async () => {
    const { tool } = refundTool();
    const later = Promise.withResolvers();
    const script = [
      { text: "One moment.", toolCalls: [{ name: "refund", input: { amount: 5 } }] },
      () => later.promise,
    ];
    const { one, two } = await twoInstances(script, { tools: [tool] });
    const before = chatOf(one.url);
    await before.sendMessage({ text: "Refund me" });
    await before.addToolApprovalResponse({ id: before.lastMessage.parts.at(-1).approval.id, approved: true });
    const sent = before.sendMessage();
    await callOf(one.agent.model, 1);
    const after = chatOf(two.url, structuredClone(before.messages.slice(0, 1)));
    const resumed = after.resumeStream();
    await expect.poll(() => after.status).not.toBe("ready");
    later.resolve("Done.");
    await Promise.all([sent, resumed]);
    const outline = ({ messages }) =>
      messages.map(({ id, parts }) => [id, parts.map(({ type, text, state, output }) => [type, text, state, output])]);
    expect([after.error, textOf(after.lastMessage), outline(after)]).toEqual([
      undefined,
      "One moment.Done.",
      outline(before),
    ]);
  });

  it("stops the model from another instance, for the owner only, once what was said is stored", async () => {
    const { model, one, two } = await twoInstances();
    const events = eventsOf(await one.open(`POST ${CHAT}`, ask, as("ada")));
    const call = await callOf(model);
    call.say("Hel");
    await readUntil(events, ({ delta }) => delta === "Hel");
    const follower = await two.open(`GET ${CHAT}/c/stream`, undefined, as("ada"));
    const stop = (user) => two.send(`POST ${CHAT}/c/stop`, undefined, as(user));
    expect([(await stop("bob")).status, call.signal.aborted]).toEqual([404, false]);
    expect([(await stop("ada")).data, call.signal.aborted]).toEqual([{ stopped: true }, true]);
    expect((await two.app.memory.getMessages("ada", "c")).map(textOf)).toEqual(["Count", "Hel"]);
    expect([(await Array.fromAsync(events)).at(-1).data.type, (await dataOf(follower)).at(-1).type]).toEqual([
      "abort",
      "abort",
    ]);
    expect((await stop("ada")).data).toEqual({ stopped: false });
  });

  it("tells a follower that the rest is lost if the store fails, while the first client gets it all", async () => {
    const model = puppetModel();
    const { open, app, logged } = await serve(server, { resumableStreams: true }, { agent: agentOf(model) });
    const direct = await open(`POST ${CHAT}`, ask);
    const call = await callOf(model);
    call.say("1");
    const follower = eventsOf(await open(`GET ${CHAT}/c/stream`));
    await readUntil(follower, ({ delta }) => delta === "1");
    app.memory.storage.events.append = () => Promise.reject(new Error("Disk full."));
    call.say("2");
    call.finish();
    expect(deltas(await Array.fromAsync(eventsOf(direct)))).toBe("12");
    expect((await Array.fromAsync(follower)).map(({ data }) => data)).toEqual([
      { type: "error", errorText: expect.stringContaining("Load the conversation again") },
    ]);
    expect(logged()).toContain("Disk full.");
  });

  it("leaves no live stream behind a refused input, and says so when asked to stop with the feature off", async () => {
    const on = await serve(server, { resumableStreams: true });
    expect((await on.send(`POST ${CHAT}`, { id: "c", messages: [{}] })).status).toBe(400);
    expect((await on.get(`${CHAT}/c/stream`)).status).toBe(204);
    expect((await (await serve(server)).send(`POST ${CHAT}/c/stop`)).body.code).toBe("RESUMABLE_STREAMS_OFF");
  });
}
