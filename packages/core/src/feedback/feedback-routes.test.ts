import { describe, expect, it } from "vitest";
import { chat } from "../agent/agent.fixture.ts";
import { rated, thumbs } from "./feedback.fixture.ts";

function client(app) {
  return async (line, body, params = {}) => {
    const [method, path, query = ""] = line.split(/[ ?]/);
    const route = app.deps.routes.find((one) => one.method === method && one.path === `/api/public/feedback${path}`);
    const text = async () => (typeof body === "string" ? body : JSON.stringify(body));
    const response = await route.handle({
      request: new Request(`http://app.test/?${query}`),
      params,
      text,
      baseUrl: "http://app.test",
    });
    return { status: response.status, ...(await response.json()) };
  };
}

describe("the feedback routes", () => {
  it("are for the console, except for rating with a token", () => {
    const open = rated().app.deps.routes.filter(({ access }) => access !== "console");
    expect(open).toMatchObject([{ path: "/api/public/feedback/ingest/:token", access: "public" }]);
  });

  it("create a token and take a rating with it, telling the rater nothing of the user", async () => {
    const send = client(rated().app);
    const request = {
      trace_id: "t",
      feedback_key: "mood",
      expires_in: { hours: 6 },
      feedback_config: thumbs,
      user_id: "ada",
    };
    const { id: token, url, expires_at } = await send("POST /tokens", request);
    expect([url, Date.parse(expires_at) > Date.now()]).toEqual([
      `http://app.test/api/public/feedback/ingest/${token}`,
      true,
    ]);
    expect(
      await send("POST /ingest/:token", { score: 1, comment: "Good", feedback_source_type: "app" }, { token }),
    ).toEqual({
      status: 200,
      id: expect.any(String),
      key: "mood",
      score: 1,
      value: "Satisfied",
      comment: "Good",
    });
    for (const body of [{ score: 7 }, "{", "null", "[]"])
      expect(await send("POST /ingest/:token", body, { token })).toMatchObject({
        status: 400,
        code: "FEEDBACK_INVALID",
      });
    expect((await send("POST /ingest/:token", { score: 1 }, { token: "guess" })).status).toBe(404);
  });

  it("create, page, filter, show and delete feedback", async () => {
    const { app, agent } = rated();
    const send = client(app);
    const { traceId } = await agent.generateText("Hello", chat);
    const { id } = await send("POST ", { trace_id: traceId, key: "a", value: { camelCase: 1, snake_case: 2 } });
    for (const score of [1, 2]) await send("POST ", { trace_id: "other", key: "b", score });
    const first = await send("GET ?limit=2&key=console-key");
    const second = await send(`GET ?limit=2&cursor=${encodeURIComponent(first.cursor)}`);
    expect([first.total, new Set([...first.feedback, ...second.feedback].map((one) => one.id)).size]).toEqual([3, 3]);
    expect([(await send("GET ?feedback_key=b")).total, (await send("GET ?user_id=ada")).total]).toEqual([2, 1]);
    expect(await send("GET /records/:id", undefined, { id })).toMatchObject({
      conversation_id: "c1",
      feedback_source_type: "api",
      value: { camelCase: 1, snake_case: 2 },
      input: "Hello",
      output: "Hi.",
    });
    await send("DELETE /records/:id", undefined, { id });
    expect((await send("GET /records/:id", undefined, { id })).status).toBe(404);
    expect((await send("GET ?limit=5000")).status).toBe(400);
  });

  it("manage the key registry", async () => {
    const send = client(rated().app);
    await send("PUT /keys/:key", { feedback_config: thumbs }, { key: "mood" });
    expect((await send("GET /keys")).keys).toEqual([{ key: "mood", feedback_config: thumbs }]);
    const remove = async () => (await send("DELETE /keys/:key", undefined, { key: "mood" })).status;
    expect([await remove(), await remove()]).toEqual([200, 404]);
  });
});
