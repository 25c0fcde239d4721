import { honoServer } from "@keelson/server-hono";
import { HTTPException } from "hono/http-exception";
import { expect, it } from "vitest";
import { z } from "zod";
import { validated } from "./openapi-suite.ts";
import { auth, KEY, operator, serve } from "./serve.ts";

it("adds a custom route to the OpenAPI document, with the access that holds for it", async () => {
  const item = z.object({ name: z.string() }).meta({ id: "Item" });
  const responses = { 200: { description: "The item.", content: { "application/json": { schema: item } } } };
  const route = { method: "get", path: "/items/{id}", request: { params: z.object({ id: z.string() }) }, responses };
  const configureApp = (app) => app.openapi(route, (c) => c.json({ name: c.req.param("id") }));
  const { get } = await serve(honoServer, { authNext: { provider: auth() }, consoleAccessKey: KEY, configureApp });
  const { paths } = await validated((await get("/doc", operator)).body);
  expect(paths["/items/{id}"].get).toMatchObject({
    security: [{ bearer: [] }],
    responses: { 200: { content: { "application/json": { schema: { required: ["name"] } } } } },
  });
  expect(paths["/agents"]).toBeDefined();
});

it("keeps the headers and cookies that middleware sets before a built-in route answers", async () => {
  const configureApp = (app) =>
    app.use((c, next) => {
      c.header("x-seen", "yes");
      c.header("set-cookie", "a=b");
      return next();
    });
  const { send } = await serve(honoServer, { configureApp });
  for (const route of ["text", "chat"]) {
    const { status, headers } = await send(`POST /agents/bot/${route}`, { input: "Hi" });
    expect([status, headers.get("x-seen"), headers.get("set-cookie")]).toEqual([200, "yes", "a=b"]);
  }
});

it("serves a built-in route whose body a middleware has read, and keeps the app's own errors and 404", async () => {
  const configureApp = (app) => {
    app.use("/agents/*", async (c, next) => {
      if ((await c.req.json()).input === "Rude") throw new HTTPException(418, { message: "No." });
      await next();
    });
    app.basePath("/api/v2").get("/peer", (c) => c.text(c.env.incoming.socket.remoteAddress));
    app.notFound((c) => c.text("Lost?", 404));
  };
  const { send, get } = await serve(honoServer, { configureApp });
  expect((await send("POST /agents/bot/text", { input: "Hi" })).data.text).toBe("Hello there.");
  expect((await send("POST /agents/bot/text", { input: "Rude" })).status).toBe(418);
  expect([(await get("/api/v2/peer")).text, (await get("/nowhere")).text]).toEqual(["127.0.0.1", "Lost?"]);
});
