import { InMemoryRateLimitStore, KeelsonError } from "@keelson/core";
import { expect, it } from "vitest";
import { as, auth, sendRaw, serve } from "./serve.ts";

const bodyOf = (bytes) => JSON.stringify({ input: "x".repeat(bytes - '{"input":""}'.length) });
const nested = (depth) => `{"input":"[[\\"{{","x":${"[".repeat(depth - 1)}${"]".repeat(depth - 1)}}`;

export function limitSuite(server, framework) {
  it("refuses a body past 10 MiB by its declared length, before it is sent", async () => {
    const { port, send } = await serve(server);
    const headers = { "content-length": 10 * 1024 * 1024 + 1 };
    expect(await sendRaw(port, { method: "POST", path: "/agents/bot/text", headers, chunks: ["{"] })).toMatchObject({
      status: 413,
      text: expect.stringContaining("10485760 bytes"),
    });
    expect((await send("POST /agents/bot/text", bodyOf(10 * 1024 * 1024))).status).toBe(200);
  });

  it("counts a body of undeclared length, on built-in and custom routes", async () => {
    const configureApp = (app) =>
      framework.route(app, "POST", "/echo", async (_user, body) => ({ size: (await body()).input.length }));
    const { port } = await serve(server, { maxBodyBytes: 1000, configureApp });
    for (const path of ["/agents/bot/text", "/echo"]) {
      const post = async (text) =>
        (
          await sendRaw(port, {
            method: "POST",
            path,
            headers: { "content-type": "application/json" },
            chunks: text.match(/.{1,100}/g),
          })
        ).status;
      expect([await post(bodyOf(1000)), await post(bodyOf(1001)), await post(bodyOf(100_000))]).toEqual([
        200, 413, 413,
      ]);
    }
  });

  it("refuses JSON that nests past the limit, and does not count brackets in strings", async () => {
    const { send } = await serve(server);
    const codes = [64, 65, 1_000_000].map(
      async (depth) => (await send("POST /agents/bot/text", nested(depth))).body.code,
    );
    expect(await Promise.all(codes)).toEqual([undefined, "BODY_TOO_DEEP", "BODY_TOO_DEEP"]);
  });

  it("limits each user's requests across instances, with Retry-After, but never the health check", async () => {
    const options = { auth: auth(), rateLimit: { limit: 2, windowMs: 3_600_000, store: new InMemoryRateLimitStore() } };
    const [one, two] = [await serve(server, options), await serve(server, options)];
    const answers = [
      await one.get("/tools", as("ada")),
      await two.get("/tools", as("ada")),
      await one.get("/tools", as("ada")),
      await one.get("/tools", as("bob")),
      await one.get("/health", as("ada")),
    ];
    expect(answers.map(({ status }) => status)).toEqual([200, 200, 429, 200, 200]);
    expect(Number(answers[2].headers.get("retry-after"))).toBeGreaterThan(1500);
  });

  it.each([
    [false, ["1.1.1.1", "2.2.2.2"], 429],
    [true, ["1.1.1.1", "2.2.2.2"], 401],
    [true, ["8.8.8.8, 1.1.1.1", "9.9.9.9, 1.1.1.1"], 429],
    [2, ["1.1.1.1, 10.0.0.1", "2.2.2.2, 10.0.0.1"], 401],
    [true, ["2001:db8::1", "2001:db8:0:0:1::2"], 429],
    [true, ["2001:db8:0:1::1", "2001:db8:0:2::1"], 401],
  ])(
    "with trustProxy %s, counts refused requests forwarded for %j by address",
    async (trustProxy, addresses, second) => {
      const { get } = await serve(server, { auth: auth(), trustProxy, rateLimit: { limit: 1, windowMs: 3_600_000 } });
      const statuses = [];
      for (const address of addresses) statuses.push((await get("/tools", { "x-forwarded-for": address })).status);
      expect(statuses).toEqual([401, second]);
    },
  );

  it("lets no burst through a leaky bucket", async () => {
    const { get } = await serve(server, { rateLimit: { limit: 5, windowMs: 3_600_000, strategy: "leaky_bucket" } });
    expect([(await get("/agents")).status, (await get("/agents")).status]).toEqual([200, 429]);
  });

  it("counts the requests that come while tokens cannot be checked", async () => {
    const provider = { verifyToken: () => Promise.reject(new KeelsonError("AUTH_UNAVAILABLE", "The keys are away.")) };
    const { get } = await serve(server, { authNext: { provider }, rateLimit: { limit: 1, windowMs: 3_600_000 } });
    const ask = async () => (await get("/agents", { authorization: "Bearer any" })).status;
    expect([await ask(), await ask()]).toEqual([503, 429]);
  });
}
