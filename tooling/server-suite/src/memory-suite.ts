import { Memory } from "@keelson/core";
import { expect, it } from "vitest";
import { richMemory } from "./samples.ts";
import { agentOf, as, auth, said, serve, textOf } from "./serve.ts";

const M = "/api/memory";

export function memorySuite(server) {
  async function signedIn() {
    const served = await serve(server, { auth: auth() }, { memory: richMemory() });
    const data = async (line, body) => (await served.send(line, body, as("ada"))).data;
    return { ...served, data };
  }

  it("creates, changes, clones and deletes a conversation", async () => {
    const { data, send } = await signedIn();
    const draft = { conversationId: "c", agentId: "bot", title: "<b>Trip</b>", metadata: { pinned: true } };
    expect(await data(`POST ${M}/conversations`, draft)).toMatchObject({
      conversation: { id: "c", userId: "ada", resourceId: "bot" },
    });
    expect((await send(`POST ${M}/conversations`, draft, as("ada"))).status).toBe(409);
    await data(`POST ${M}/save-messages`, { conversationId: "c", messages: [said("One", "m1"), said("Two", "m2")] });
    await data(`PATCH ${M}/conversations/c`, { title: "Oslo" });
    expect((await data(`GET ${M}/conversations/c`)).conversation).toMatchObject({
      title: "Oslo",
      metadata: { pinned: true },
    });
    await data(`POST ${M}/conversations/c/clone`, { newConversationId: "copy", untilMessageId: "m1", userId: "bob" });
    expect(await data(`DELETE ${M}/conversations/c`)).toEqual({ deleted: true });
    const { conversation, messages } = await data(`GET ${M}/conversations/copy/messages`);
    expect([conversation.userId, messages.map(textOf)]).toEqual(["ada", ["One"]]);
    expect((await data(`GET ${M}/conversations`)).conversations.map(({ id }) => id)).toEqual(["copy"]);
  });

  it("pages conversations, history and messages with no gap or repeat", async () => {
    const { data } = await signedIn();
    for (const title of "abcde")
      await data(`POST ${M}/conversations`, { conversationId: title, title, agentId: "bot" });
    const page = await data(`GET ${M}/conversations?orderBy=title&orderDirection=asc&limit=2&offset=2`);
    expect(page).toMatchObject({ conversations: [{ id: "c" }, { id: "d" }], total: 5, limit: 2, offset: 2 });
    expect(await data("GET /agents/bot/history?page=2&limit=2")).toMatchObject({
      conversations: [{ id: "a" }],
      total: 5,
    });
    await data(`POST ${M}/save-messages`, {
      conversationId: "a",
      messages: [..."12345"].map((text) => said(text, text)),
    });
    expect(await data(`POST ${M}/messages/delete`, { conversationId: "a", messageIds: ["3", "9"] })).toEqual({
      deleted: 1,
    });
    const newest = await data(`GET ${M}/conversations/a/messages?limit=2&roles=user,assistant`);
    const older = await data(`GET ${M}/conversations/a/messages?limit=2&cursor=${newest.cursor}`);
    expect([older.cursor, [...older.messages, ...newest.messages].map(textOf)]).toEqual([undefined, [..."1245"]]);
  });

  it("reads and writes working memory, and searches by meaning", async () => {
    const { data } = await signedIn();
    await data(`POST ${M}/save-messages`, {
      conversationId: "c",
      messages: [said("the code is plum"), said("rainy weather")],
    });
    await data(`POST ${M}/conversations/c/working-memory`, { content: "Vegan." });
    await data(`POST ${M}/conversations/c/working-memory`, { content: "In Oslo." });
    expect(await data(`GET ${M}/conversations/c/working-memory`)).toMatchObject({
      content: "Vegan.\n\nIn Oslo.",
      format: "markdown",
    });
    expect(await data(`GET ${M}/search?searchQuery=plum+code&limit=1`)).toMatchObject({
      results: [{ content: "the code is plum" }],
      count: 1,
    });
  });

  it("says which option is missing when a feature is off, or the memory is unclear", async () => {
    const agents = { a: agentOf("", { name: "a" }), b: agentOf("", { name: "b", memory: new Memory() }) };
    const { get } = await serve(server, {}, { agents });
    expect((await get(`${M}/conversations`)).body.error).toContain("Set agentId");
    expect((await get(`${M}/search?agentId=a&searchQuery=x`)).body).toMatchObject({ code: "MEMORY_FEATURE_OFF" });
    expect((await get(`${M}/conversations?agentId=a&limit=1001`)).body.issues[0].field).toBe("limit");
  });

  it("filters and pages the log", async () => {
    const { get, app } = await serve(server);
    const cycle = {};
    cycle.self = cycle;
    app.logger.info("one", { agentId: "bot" });
    app.logger.warn("two", { agentId: "bot" });
    app.logger.error("three", { agentId: "bot", cycle });
    app.logger.error("other", { workflowId: "w" });
    const messages = async (query) => (await get(`/api/logs?${query}`)).data.logs.map(({ message }) => message);
    expect(await messages("agentId=bot&level=WARN")).toEqual(["two", "three"]);
    expect(await messages("agentId=bot&limit=1&offset=1")).toEqual(["two"]);
    expect(await messages("until=2001-01-01T00:00:00+01:00")).toEqual([]);
  });
}
