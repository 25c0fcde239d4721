import { once } from "node:events";
import { createObservability } from "@keelson/observability";
import { expect, it, onTestFinished } from "vitest";
import { WebSocket } from "ws";
import { as, auth, KEY, sendRaw, serve } from "./serve.ts";

/** Resolves to the open socket with what it has heard, or to the status of the refusal. */
function connect(port, path, options) {
  const socket = new WebSocket(`ws://127.0.0.1:${port}${path}`, options);
  const heard = [];
  onTestFinished(() => socket.terminate());
  socket.on("message", (text) => heard.push(JSON.parse(text))).on("error", () => {});
  return new Promise((resolve) => {
    socket.on("open", () => resolve({ socket, heard, status: 101 }));
    socket.on("unexpected-response", (_, response) => resolve({ status: response.statusCode }));
  });
}

export function socketSuite(server) {
  it("echoes JSON, explains what is not, and closes on a message past the limit", async () => {
    const { port, get } = await serve(server);
    const { socket, heard } = await connect(port, "/ws");
    for (const text of ["{nope", "[".repeat(5000), '{"a":1}']) socket.send(text);
    await expect
      .poll(() => heard)
      .toMatchObject([
        { type: "CONNECTION_TEST" },
        { code: "JSON_INVALID" },
        { code: "BODY_TOO_DEEP" },
        { type: "ECHO", data: { a: 1 } },
      ]);
    socket.send("x".repeat(65_537));
    expect((await once(socket, "close"))[0]).toBe(1009);
    expect((await get("/ws")).status).toBe(426);
  });

  it("follows the log through a filter", async () => {
    const { port, app } = await serve(server);
    app.logger.warn("before", { agentId: "bot" });
    const { heard } = await connect(port, "/ws/logs?agentId=bot&level=warn");
    app.logger.info("too low", { agentId: "bot" });
    app.logger.warn("another's", { agentId: "other" });
    app.logger.error("after", { agentId: "bot" });
    await expect
      .poll(() => heard)
      .toMatchObject([
        { type: "initial", logs: [{ message: "before" }] },
        { type: "update", logs: [{ message: "after" }] },
      ]);
  });

  it("passes on one entity's spans and logs, and unsubscribes when the client goes", async () => {
    const listeners = new Set();
    const subscribe = (listener) => listeners.add(listener) && (() => listeners.delete(listener));
    const { port, app } = await serve(server, {}, { observability: { attach: () => [], spanFeed: { subscribe } } });
    const { heard, socket } = await connect(port, "/ws/observability?entityType=agent&entityId=bot");
    for (const entityType of ["workflow", "agent"]) {
      for (const listener of listeners)
        listener({ type: "span:end", entityType, entityId: "bot", span: { name: entityType } });
      app.logger.info(entityType, { [`${entityType}Id`]: "bot" });
    }
    await expect
      .poll(() => heard)
      .toMatchObject([
        { type: "CONNECTION_SUCCESS" },
        { type: "OBSERVABILITY_EVENT", data: { span: { name: "agent" } } },
        { type: "OBSERVABILITY_LOG", data: { message: "agent" } },
      ]);
    socket.close();
    await expect.poll(() => listeners.size).toBe(0);
  });

  it("serves the observability plugin's spans live, and its stored log with each entry once and redacted", async () => {
    const observability = createObservability({ capture: { redact: (text) => text.replaceAll("plum", "[fruit]") } });
    const { port, app, send, get } = await serve(server, {}, { observability });
    app.logger.warn("one plum");
    const [spans, logs] = [
      await connect(port, "/ws/observability?entityId=bot"),
      await connect(port, "/ws/logs?level=warn"),
    ];
    app.logger.warn("two plums");
    await send("POST /agents/bot/text", { input: "Hi" });
    const messages = ["one [fruit]", "two [fruit]s"];
    await expect.poll(() => logs.heard.flatMap(({ logs }) => logs.map(({ message }) => message))).toEqual(messages);
    await expect
      .poll(async () => (await get("/api/logs?level=warn")).data.logs.map(({ message }) => message))
      .toEqual(messages);
    await expect.poll(() => spans.heard.map(({ data }) => data.type)).toContain("span:end");
  });

  it("guards each socket like its neighbours, with the token or key in the query", async () => {
    const { port, get } = await serve(server, { auth: auth(), consoleAccessKey: KEY });
    const token = as("ada").authorization.slice(7);
    const statuses = (path) =>
      Promise.all(
        ["", `?token=${token}`, `?key=${KEY}`].map(async (query) => (await connect(port, path + query)).status),
      );
    expect(await statuses("/ws")).toEqual([401, 101, 101]);
    expect(await statuses("/ws/logs")).toEqual([401, 401, 101]);
    expect(await statuses("/ws/observability")).toEqual([401, 401, 101]);
    expect(await statuses("/ws/nowhere")).toEqual([404, 404, 404]);
    expect((await connect(port, `/ws/logs?key=${KEY}&level=loud`)).status).toBe(400);
    const offer = (key) =>
      connect(port, "/ws/logs?level=warn", ["keelson", `keelson.key.${Buffer.from(key).toString("base64url")}`]);
    expect([(await offer(KEY)).socket.protocol, (await offer("wrong")).status]).toEqual(["keelson", 401]);
    expect((await get(`/tools?token=${token}`)).status).toBe(401);
  });

  it("keeps the log from another site's page, on a server with no auth", async () => {
    const { port } = await serve(server);
    expect((await connect(port, "/ws/logs", { origin: "https://other.example" })).status).toBe(401);
  });

  it("drops a client that answers no ping, and says goodbye to the others at shutdown", async () => {
    const strict = await serve(server, { heartbeatMs: 10, stalledReaderMs: 30 });
    expect((await once((await connect(strict.port, "/ws", { autoPong: false })).socket, "close"))[0]).toBe(1006);
    const { port, app } = await serve(server);
    const closed = once((await connect(port, "/ws")).socket, "close");
    await app.shutdown();
    expect((await closed)[0]).toBe(1001);
  });

  it("answers a request that offers an upgrade to HTTP/2 like any other", async () => {
    const { port } = await serve(server);
    expect((await sendRaw(port, { path: "/health", headers: { connection: "Upgrade", upgrade: "h2c" } })).status).toBe(
      200,
    );
  });
}
