import { networkInterfaces } from "node:os";
import { Memory } from "@keelson/core";
import { LibSQLMemoryAdapter } from "@keelson/libsql-memory";
import { expect, it } from "vitest";
import { expense, puppetModel } from "./samples.ts";
import { agentOf, auth, callOf, clientOf, eventsOf, readUntil, scratchFile, serve, textOf } from "./serve.ts";

const hasIPv6 = Object.values(networkInterfaces()).some((all) => all.some(({ address }) => address === "::1"));
const inChat = { input: "Hi", options: { conversationId: "c" } };

export function listenSuite(server) {
  it("falls back to the next default port, but refuses to replace one that was set", async () => {
    const [one, two] = [await serve(server, { port: undefined }), await serve(server, { port: undefined })];
    expect(one.port).not.toBe(two.port);
    for (const { port } of [one, two]) expect(String(port)).toMatch(/^(3141|1337|4242|43\d\d|4400)$/);
    await expect(serve(server, { port: two.port })).rejects.toThrow(
      `PORT_IN_USE: Port ${two.port} is in use on 127.0.0.1`,
    );
  });

  it.skipIf(!hasIPv6)("listens on IPv6, where loopback is local too", async () => {
    const { port } = await serve(server, { hostname: "::1" });
    expect((await clientOf(`http://[::1]:${port}`).get("/api/logs")).data.logs[0].fields.url).toBe(
      `http://[::1]:${port}`,
    );
  });

  it("warns once when it serves beyond loopback with no auth", async () => {
    const warnings = async (options) => {
      const { app } = await serve(server, options);
      await app.shutdown();
      return app.deps.logs.recent().filter(({ level }) => level === "warn").length;
    };
    expect([
      await warnings({ hostname: undefined }),
      await warnings({ hostname: undefined, auth: auth() }),
      await warnings({}),
    ]).toEqual([1, 0, 0]);
  });

  it("stops accepting at shutdown, lets a stream finish, and only then stops the plugins", async () => {
    const model = puppetModel();
    let stopped = false;
    const plugins = [{ attach: () => [], stop: () => (stopped = true) }];
    const { open, get, app } = await serve(server, { drainTimeoutMs: 3_600_000 }, { agent: agentOf(model), plugins });
    const events = eventsOf(await open("POST /agents/bot/chat", inChat));
    const call = await callOf(model);
    const shutdown = app.shutdown();
    await expect
      .poll(() =>
        get("/health").then(
          ({ status }) => status,
          () => "refused",
        ),
      )
      .toBe("refused");
    call.say("Still here.");
    await readUntil(events, ({ delta }) => delta === "Still here.");
    expect(stopped).toBe(false);
    call.finish();
    expect((await Array.fromAsync(events)).at(-1).data.type).toBe("finish");
    await shutdown;
    expect(stopped).toBe(true);
  });

  it.each([false, true])(
    "aborts what outlasts the drain, which stores what it had (resumable: %s)",
    async (resumableStreams) => {
      const [model, url] = [puppetModel(), `file:${scratchFile()}`];
      const memoryOf = () => new Memory({ storage: new LibSQLMemoryAdapter({ url }) });
      const { open, app } = await serve(
        server,
        { drainTimeoutMs: 20, resumableStreams },
        { agent: agentOf(model), memory: memoryOf() },
      );
      const events = eventsOf(await open("POST /agents/bot/chat", inChat));
      (await callOf(model)).say("Hel");
      await readUntil(events, ({ delta }) => delta === "Hel");
      await app.shutdown();
      expect((await Array.fromAsync(events)).at(-1).data.type).toBe("abort");
      const memory = memoryOf();
      expect((await memory.getMessages(undefined, "c")).map(textOf)).toEqual(["Hi", "Hel"]);
      await memory.close();
    },
  );

  it("answers 503 for a whole answer that outlasts the drain", async () => {
    const { send, app, agent } = await serve(server, { drainTimeoutMs: 20 }, { agent: agentOf([{ hang: true }]) });
    const answer = send("POST /agents/bot/text", inChat);
    await callOf(agent.model);
    await app.shutdown();
    expect(await answer).toMatchObject({ status: 503, body: { code: "SHUTTING_DOWN" } });
  });

  it("waits for a plugin's background work, but not for the stream of a suspended run", async () => {
    const work = Promise.withResolvers();
    const handle = ({ waitUntil }) => waitUntil(work.promise) ?? Response.redirect("https://other.example/");
    const plugins = [{ attach: () => [{ method: "POST", path: "/job", access: "public", summary: "", handle }] }];
    const { open, app } = await serve(
      server,
      { drainTimeoutMs: 3_600_000 },
      { plugins, workflows: { expense: expense() } },
    );
    expect((await open("POST /job", {}, {}, { redirect: "manual" })).status).toBe(302);
    const events = eventsOf(await open("POST /workflows/expense/stream", { input: { amount: 500 } }));
    await readUntil(events, ({ type }) => type === "workflow-suspended");
    let isDown = false;
    const shutdown = app.shutdown().then(() => (isDown = true));
    expect(await Array.fromAsync(events)).toMatchObject([{ id: undefined, data: { code: "SHUTTING_DOWN" } }]);
    await new Promise((resolve) => setTimeout(resolve, 100));
    expect(isDown).toBe(false);
    work.resolve();
    await shutdown;
  });
}
