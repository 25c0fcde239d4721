import { expect, it, vi } from "vitest";
import { as, auth, dataOf, KEY, operator, sendRaw, serve } from "./serve.ts";

const SITE = "https://app.example";
const preflight = (origin) => ({
  origin,
  "access-control-request-method": "POST",
  "access-control-request-headers": "authorization",
});
const allowed = ({ headers }) => headers.get("access-control-allow-origin");

export function customAppSuite(server, framework) {
  const whoami = (app, path = "/me", method = "GET") =>
    framework.route(app, method, path, (user) => ({ id: user?.id ?? null }));

  it("leaves custom routes open under auth, and tells them the user if there is one", async () => {
    const { get } = await serve(server, { auth: auth(), configureApp: whoami });
    const answers = [
      await get("/me"),
      await get("/me", { authorization: "Bearer stale" }),
      await get("/me", as("ada")),
    ];
    expect(answers.map(({ body }) => body.id)).toEqual([null, null, "ada"]);
    expect((await get("/nowhere")).body.code).toBe("ROUTE_NOT_FOUND");
  });

  it.each([
    ["defaultPrivate", { auth: auth({ defaultPrivate: true, publicRoutes: ["GET /open/*"] }) }],
    ["authNext", { authNext: { provider: auth(), publicRoutes: ["GET /open/*"] } }],
  ])("guards custom routes under %s, however their path is spelt", async (_name, options) => {
    const configureApp = async (app) => {
      await Promise.resolve();
      for (const path of ["/me", "/me/*", "/open/me"]) whoami(app, path);
    };
    const { get, port } = await serve(server, { ...options, consoleAccessKey: KEY, configureApp });
    const answers = [await get("/me"), await get("/me", operator), await get("/me", as("ada")), await get("/open/me")];
    expect(answers.map(({ status }) => status)).toEqual([401, 401, 200, 200]);
    for (const path of [
      "/open/../me",
      "/me/../open/x",
      "/open/%2e%2e/me",
      "/open/..%2fme",
      "//me",
      "/open#/../me",
      "/open\\..\\me",
      "/health/me",
      "/ui/me",
    ])
      expect([path, (await sendRaw(port, { path, headers: { host: "a" } })).text]).not.toEqual([path, '{"id":null}']);
  });

  it("keeps a custom console route from users, however its path is spelt", async () => {
    const authNext = { provider: auth(), consoleRoutes: ["GET /admin/stats"] };
    const { get, send } = await serve(server, {
      authNext,
      consoleAccessKey: KEY,
      configureApp: (app) => whoami(app, "/admin/stats"),
    });
    for (const line of ["GET /admin/stats", "GET /admin/stats/", "GET /admin/%73tats", "HEAD /admin/stats"])
      expect([line, (await send(line, undefined, as("ada"))).status]).toEqual([line, 401]);
    expect((await get("/admin/stats", operator)).status).toBe(200);
  });

  it("runs custom middleware after auth and around built-in routes, and lets a custom route replace one", async () => {
    const check = vi.fn((request) =>
      request.headers.has("x-banned") ? new Response("No.", { status: 403 }) : undefined,
    );
    const configureApp = (app) => {
      framework.middleware(app, check);
      whoami(app, "/health");
    };
    const { send, open, get } = await serve(server, { auth: auth(), configureApp });
    expect([(await send("POST /agents/bot/text", { input: "Hi" })).status, check.mock.calls]).toEqual([401, []]);
    expect((await send("POST /agents/bot/text", { input: "Hi" }, { ...as("ada"), "x-banned": "1" })).status).toBe(403);
    const streamed = await open("POST /agents/bot/stream", { input: "Hi" }, as("ada"));
    expect([streamed.headers.get("x-seen"), (await dataOf(streamed)).at(-1).type]).toEqual(["yes", "finish"]);
    expect((await get("/health")).body).toEqual({ id: null });
  });

  it("masks and logs what a custom route throws, unless the app handles errors itself", async () => {
    const fail = (app) => framework.route(app, "GET", "/fail", () => Promise.reject(new Error("password=plum-42")));
    const plain = await serve(server, { configureApp: fail });
    const { status, text } = await plain.get("/fail");
    expect([status, text.includes("plum-42"), plain.logged().includes("plum-42")]).toEqual([500, false, true]);
    const handling = await serve(server, {
      configureApp: (app) => fail(framework.onError(app, () => new Response("Sorry.", { status: 500 }))),
    });
    expect((await handling.get("/fail")).text).toBe("Sorry.");
  });

  it.each([
    ["an error with a status", Object.assign(new Error("key=plum-42"), { status: 401 })],
    ["an error with a status and a code", Object.assign(new Error("key=plum-42"), { status: 503, code: "busy" })],
    ["a plain object", { key: "plum-42" }],
    ["a string", "key=plum-42"],
  ])("masks %s as well", async (_, thrown) => {
    const configureApp = (app) => framework.route(app, "GET", "/fail", () => Promise.reject(thrown));
    const { status, text } = await (await serve(server, { configureApp })).get("/fail");
    expect([status, text.includes("plum-42")]).toEqual([500, false]);
  });

  it("allows any origin by default, on preflights and refusals too", async () => {
    const { send } = await serve(server, { authNext: { provider: auth() } });
    const asked = await send("OPTIONS /agents/bot/text", undefined, preflight(SITE));
    expect([asked.status, allowed(asked), asked.headers.get("access-control-allow-headers")]).toEqual([
      204,
      "*",
      "authorization",
    ]);
    const refused = await send("POST /agents/bot/text", {}, { origin: SITE });
    expect([refused.status, allowed(refused)]).toEqual([401, "*"]);
  });

  it.each([
    ["a list", { cors: { origin: [SITE], credentials: true } }],
    ["a function", { cors: (origin) => (origin === SITE ? origin : undefined) }],
    ["the framework's middleware", { configureApp: (app) => framework.cors(app, SITE) }],
    [
      "the framework's middleware, with the default off",
      { cors: false, configureApp: (app) => framework.cors(app, SITE) },
    ],
  ])("allows only the origins of %s", async (_name, options) => {
    const { send, get } = await serve(server, { authNext: { provider: auth() }, ...options });
    for (const [origin, expected] of [
      [SITE, SITE],
      ["https://other.example", null],
    ]) {
      const answers = [
        await send("OPTIONS /agents/bot/text", undefined, preflight(origin)),
        await get("/agents", { origin }),
        await get("/health", { origin }),
      ];
      expect(answers.map((answer) => [answer.status, allowed(answer)])).toEqual(
        [204, 401, 200].map((status) => [status, expected]),
      );
    }
  });

  it("sends no CORS header when it is off, and lets no preflight past auth", async () => {
    const { send, get } = await serve(server, {
      cors: false,
      authNext: { provider: auth() },
      configureApp: (app) => whoami(app, "/me", "OPTIONS"),
    });
    expect(allowed(await get("/health", { origin: SITE }))).toBeNull();
    expect((await send("OPTIONS /me", undefined, preflight(SITE))).status).toBe(401);
  });
}
