import { Agent, createLogger, Keelson, Memory } from "@keelson/core";
import { honoServer } from "@keelson/server-hono";
import { scriptedModel } from "@keelson/testing";
import { describe, expect, it, onTestFinished } from "vitest";
import { run } from "./evals.fixture.ts";
import { createEvalsPlugin } from "./index.ts";

async function serve() {
  const memory = new Memory();
  const agent = new Agent({
    name: "helper",
    model: scriptedModel(({ userText }) => `Re: ${userText}`),
    feedback: true,
  });
  const app = new Keelson({
    agents: { agent },
    memory,
    plugins: [createEvalsPlugin()],
    server: honoServer({ port: 0, hostname: "127.0.0.1" }),
    logger: createLogger({ write() {} }),
    handleSignals: false,
  });
  onTestFinished(() => app.shutdown());
  const { port } = await app.ready;
  const send = async (path, body, headers = {}) => {
    const init = {
      method: body ? "POST" : "GET",
      body: JSON.stringify(body),
      headers: { "content-type": "application/json", ...headers },
    };
    const response = await fetch(`http://127.0.0.1:${port}${path}`, init);
    return { status: response.status, ...(await response.json()) };
  };
  return { agent, memory, storage: memory.storage, send };
}

// A request that came through a proxy is no operator's.
const stranger = { "x-forwarded-for": "203.0.113.7" };

describe("over HTTP", () => {
  it("the console lists, pages and compares runs", async () => {
    const { storage, send } = await serve();
    const [before, after] = [await run([1, 1, 1], { storage }), await run([1, 0, 1], { storage, tags: ["new"] })];
    expect((await send("/api/evals/runs?tag=new")).data).toMatchObject({ total: 1, runs: [{ runId: after.runId }] });
    const { data } = await send(`/api/evals/runs/${after.runId}?limit=2`);
    expect((await send(`/api/evals/runs/${after.runId}?cursor=${data.cursor}`)).data.items).toMatchObject([
      { itemId: "i2" },
    ]);
    expect(
      (await send(`/api/evals/compare?baseline=${before.runId}&candidate=${after.runId}`)).data.regressed,
    ).toMatchObject([{ itemId: "i1", delta: -1 }]);
    const paths = ["runs/none", "datasets/none", "runs?limit=0", "compare", `runs/${after.runId}?cursor=x`];
    expect(await Promise.all(paths.map(async (path) => (await send(`/api/evals/${path}`)).status))).toEqual([
      404, 404, 400, 400, 400,
    ]);
  });

  it("anyone rates with a link, and the console turns rated turns into a dataset", async () => {
    const { agent, memory, send } = await serve();
    for (const [conversationId, score] of Object.entries({ good: 1, bad: 0, deleted: 1 })) {
      const { feedback } = await agent.generateText(conversationId, { userId: "ada", conversationId });
      expect((await send(new URL(feedback.url).pathname, { score }, stranger)).status).toBe(200);
    }
    await memory.deleteConversation("deleted");
    const add = () => send("/api/evals/datasets/golden%20set/feedback", { minScore: 1, outputAsExpected: true });
    const { data } = await add();
    expect([data, (await add()).data.dataset]).toMatchObject([{ added: 1, skipped: 1 }, data.dataset]);
    expect((await send("/api/evals/datasets/golden%20set")).data).toMatchObject({
      versions: [{ itemCount: 1 }],
      items: [{ input: "good", expected: "Re: good", metadata: { score: 1 } }],
    });
    expect((await send("/api/evals/datasets")).data.datasets).toMatchObject([{ name: "golden set" }]);
  });

  it("everything else needs the console key", async () => {
    const { send } = await serve();
    const calls = [
      ["/api/evals/runs"],
      ["/api/evals/datasets"],
      ["/api/public/feedback"],
      ["/api/public/feedback/keys"],
      ["/api/public/feedback", { trace_id: "t", key: "k", score: 1 }],
      ["/api/public/feedback/tokens", { trace_id: "t", feedback_key: "k" }],
    ];
    for (const [path, body] of calls)
      expect([(await send(path, body, stranger)).status, (await send(path, body)).status]).toEqual([401, 200]);
  });
});
