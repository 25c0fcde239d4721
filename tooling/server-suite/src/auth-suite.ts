import { createJWT, DEFAULT_CONSOLE_ROUTES } from "@keelson/server-core";
import { afterEach, expect, it, vi } from "vitest";
import { agentOf, as, auth, KEY, operator, remote, SECRET, sendRaw, serve } from "./serve.ts";

const TEXT = "POST /agents/bot/text";
const hi = { input: "Hi" };
const bearer = (token) => ({ authorization: `Bearer ${token}` });

function watchedAgent() {
  const seen = [];
  const instructions = ({ context, headers, userId }) =>
    String(seen.push({ ...Object.fromEntries(context), headers, owner: userId }));
  return { seen, agent: agentOf("Hi.", { instructions }) };
}

export function authSuite(server) {
  afterEach(() => vi.unstubAllEnvs());

  it.each([
    [{}, "Authentication required"],
    [bearer("nonsense"), "Invalid token: jwt malformed"],
    [bearer(createJWT({ sub: "ada" }, "another secret")), "Invalid token: invalid signature"],
    [bearer(createJWT({ sub: "ada" }, SECRET, { expiresIn: -1 })), "Token expired"],
    [bearer(createJWT({ sub: "" }, SECRET)), "Invalid token: it has no usable id or sub"],
  ])("refuses case %# with its documented body", async (headers, error) => {
    const { send } = await serve(server, { auth: auth() });
    const { status, body } = await send(TEXT, hi, headers);
    expect([status, body]).toEqual([401, { success: false, error }]);
  });

  it("gives the agent the token's user whatever the request says, and no secret header", async () => {
    const { seen, agent } = watchedAgent();
    const mapUser = ({ sub, tier }) => ({ id: sub, tier });
    const { send } = await serve(server, { auth: auth({ mapUser }), consoleAccessKey: KEY }, { agent });
    const options = {
      userId: "bob",
      memory: { userId: "bob" },
      context: { user: { id: "bob" }, userId: "bob", theme: "dark" },
    };
    const signed = as("ada", { tier: "gold" });
    await send(
      TEXT,
      { ...hi, options },
      {
        ...signed,
        ...operator,
        cookie: "a=b",
        "x-copy": signed.authorization,
        "x-keelson-user-id": "bob",
        "x-locale": "nb",
      },
    );
    expect(seen).toMatchObject([
      { user: { id: "ada", tier: "gold" }, userId: "ada", owner: "ada", theme: "dark", headers: { "x-locale": "nb" } },
    ]);
    expect(JSON.stringify(seen)).not.toMatch(new RegExp(`Bearer|${KEY}|a=b`));
  });

  it("lets nobody forge context.user on a server with no auth", async () => {
    const { seen, agent } = watchedAgent();
    const { send } = await serve(server, {}, { agent });
    await send(TEXT, { ...hi, options: { userId: "ada", context: { user: { admin: true } } } }, remote);
    expect([seen[0].user, seen[0].owner]).toEqual([undefined, "ada"]);
  });

  it("takes a custom provider, and neither sends nor logs what its error quotes", async () => {
    const verifyToken = async (token) =>
      token === "good" ? { id: 7 } : Promise.reject(new Error(`No row for ${token}`));
    const extractToken = (request) => request.headers.get("x-api-key");
    const { seen, agent } = watchedAgent();
    const { send, logged } = await serve(server, { auth: { type: "key", verifyToken, extractToken } }, { agent });
    await send(TEXT, hi, { "x-api-key": "good" });
    expect([seen[0].owner, seen[0].headers["x-api-key"]]).toEqual(["7", undefined]);
    expect((await send(TEXT, hi, { "x-api-key": "plum-42" })).body).toEqual({ success: false, error: "Invalid token" });
    expect(logged()).not.toContain("plum-42");
  });

  it("treats a caller on an opened route as anonymous, whoever they claim to be", async () => {
    const { seen, agent } = watchedAgent();
    const { send, get } = await serve(
      server,
      { auth: auth({ publicRoutes: ["POST /agents/*/text", "/api/*"] }) },
      { agent },
    );
    await send(TEXT, { ...hi, options: { userId: "ada" } }, { "x-keelson-user-id": "ada" });
    expect(seen).toMatchObject([{ owner: undefined }]);
    const refused = [
      await send(TEXT, hi, bearer("stale")),
      await get("/api/logs"),
      await get("/api/memory/conversations?userId=ada"),
    ];
    expect(refused.map(({ status }) => status)).toEqual([401, 401, 401]);
  });

  it.each([
    ["auth", { auth: auth() }, [200, 200, 200]],
    ["defaultPrivate", { auth: auth({ defaultPrivate: true }) }, [401, 200, 200]],
    ["authNext", { authNext: { provider: auth() } }, [401, 401, 200]],
    [
      "the default console routes, spelt out",
      { authNext: { provider: auth(), consoleRoutes: DEFAULT_CONSOLE_ROUTES } },
      [401, 401, 200],
    ],
    ["no console routes", { authNext: { provider: auth(), consoleRoutes: [] } }, [401, 200, 200]],
    ["a public list", { authNext: { provider: auth(), publicRoutes: ["get /agents"] } }, [200, 200, 200]],
  ])("under %s, shows the agents to nobody, a user and an operator as documented", async (_name, options, expected) => {
    vi.stubEnv("VOLTAGENT_CONSOLE_ACCESS_KEY", KEY);
    const { get } = await serve(server, options);
    const statuses = (path) => Promise.all([{}, as("ada"), operator].map(async (who) => (await get(path, who)).status));
    expect(await statuses("/agents")).toEqual(expected);
    expect(await statuses("/api/logs")).toEqual([401, 401, 200]);
    expect(await statuses("/workflows/executions")).toEqual([401, 200, 200]);
    expect(await statuses("/health")).toEqual([200, 200, 200]);
    const byQuery = [KEY, KEY + KEY, KEY.slice(0, -1), ""].map(
      async (key) => (await get(`/api/logs?key=${key}`)).status,
    );
    expect(await Promise.all(byQuery)).toEqual([200, 401, 401, 401]);
  });

  it("lets an operator list across users, and act for a named one", async () => {
    const { seen, agent } = watchedAgent();
    const { send, get } = await serve(server, { authNext: { provider: auth() }, consoleAccessKey: KEY }, { agent });
    await send(TEXT, hi, as("ada"));
    await send(TEXT, hi, { ...operator, "x-keelson-user-id": encodeURIComponent("bjørn") });
    await send(TEXT, { ...hi, options: { conversationId: "c" } }, operator);
    expect(seen[1]).toMatchObject({ user: { id: "bjørn" }, owner: "bjørn" });
    const owners = async (query) =>
      (await get(`/api/memory/conversations${query}`, operator)).data.conversations.map(({ userId }) => userId).sort();
    expect([await owners(""), await owners("?userId=ada"), await owners("?userId=")]).toEqual([
      ["", "ada", "bjørn"],
      ["ada"],
      [""],
    ]);
  });

  it.each([
    [undefined, {}, 401],
    ["test", {}, 401],
    ["production", {}, 401],
    ["development", remote, 401],
    ["development", { origin: "https://other.example" }, 401],
    ["development", {}, 200],
  ])("with NODE_ENV %s and the headers %j, answers the dev flag with %i", async (environment, headers, expected) => {
    vi.stubEnv("NODE_ENV", environment);
    const { send } = await serve(server, { authNext: { provider: auth() } });
    const flagged = ["x-keelson-dev", "x-voltagent-dev"].map((name) => send(TEXT, hi, { ...headers, [name]: "true" }));
    const answers = await Promise.all([...flagged, send(`${TEXT}?dev=true`, hi, headers), send(TEXT, hi, headers)]);
    expect(answers.map(({ status }) => status)).toEqual([expected, expected, expected, 401]);
  });

  it.each([
    [undefined, {}, 200],
    [undefined, { origin: "http://localhost:5173" }, 200],
    [undefined, { origin: "https://other.example" }, 401],
    [undefined, { origin: "null" }, 401],
    [undefined, { host: "rebound.example" }, 401],
    [undefined, { host: "127.0.0.1.rebound.example" }, 401],
    [undefined, remote, 401],
    ["production", {}, 401],
    ["production", operator, 200],
  ])(
    "with no auth, NODE_ENV %s and the headers %j, answers for console data with %i",
    async (environment, headers, expected) => {
      vi.stubEnv("NODE_ENV", environment);
      vi.stubEnv("KEELSON_CONSOLE_ACCESS_KEY", KEY);
      const { port } = await serve(server);
      for (const path of ["/api/logs", "/api/memory/conversations", "/workflows/executions", "/agents/bot/approvals"])
        expect([path, (await sendRaw(port, { path, headers })).status]).toEqual([path, expected]);
    },
  );

  it("refuses a form that another site posts with the user's cookies", async () => {
    const { send } = await serve(server);
    const browser = { cookie: "session=1", origin: "https://other.example" };
    expect((await send(TEXT, hi, { ...browser, "content-type": "text/plain" })).status).toBe(415);
    expect((await send(TEXT, hi, { "content-type": "application/x-www-form-urlencoded" })).status).toBe(200);
  });

  it.each([
    [{ auth: auth(), authNext: { provider: auth() } }, "not both"],
    [{ authNext: {} }, "take a provider"],
    [{ authNext: { provider: auth(), consoleRoutes: ["/admin*"] } }, 'consoleRoutes has "/admin*"'],
    [{ cors: { credentials: true } }, "named origins"],
    [{ port: Number.NaN }, "port must be"],
    [{ maxBodyBytes: "10mb" }, "maxBodyBytes must be"],
    [{ callOptions: ["tools"] }, "callOptions"],
  ])("does not start with bad options, case %#", async (options, message) => {
    await expect(serve(server, options)).rejects.toThrow(message);
  });
}
