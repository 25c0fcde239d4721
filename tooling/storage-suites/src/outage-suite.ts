import { inspect } from "node:util";
import { startProxy, uniqueName } from "@keelson/test-servers";
import { beforeAll, beforeEach, expect, it, onTestFinished } from "vitest";

/** `open(url, name, options)` makes an adapter whose data is under `name`. `product` is what its errors call the server. */
export function outageSuite({ product, startServer, open }) {
  let server = { url: "" };
  beforeAll(async () => {
    server = await startServer();
    return () => server.dispose();
  });
  beforeEach(async () => void (await server.start()));

  const connect = (url, name, options) => {
    const storage = open(url, name, options);
    onTestFinished(() => storage.close());
    return storage;
  };
  const expectUnavailable = async (call, url) => {
    const error = await call.catch((error) => error);
    expect(error).toMatchObject({ code: "STORAGE_UNAVAILABLE" });
    expect(error.message).toContain(`${product} at ${new URL(url).host}`);
    expect(inspect(error, { depth: 8, showHidden: true })).not.toContain(new URL(url).password);
    return error;
  };

  it.each(["stop", "kill"])("after a %s, calls name the server, and later find every commit", async (ending) => {
    const storage = connect(server.url, uniqueName());
    await storage.records.put("c", { id: "r", value: "committed" });
    await server[ending]();
    // A connection of a killed Postgres may serve a call or two before it notices.
    await expect.poll(() => storage.records.count("c").catch(({ code }) => code)).toBe("STORAGE_UNAVAILABLE");
    await expectUnavailable(storage.conversations.get("c"), server.url);
    await expectUnavailable(storage.runs.get("r"), server.url);
    await expectUnavailable(storage.events.append("log", ["refused"]), server.url);
    await server.start();
    await expect.poll(() => storage.records.get("c", "r")).toMatchObject({ value: "committed" });
    expect(await storage.events.append("log", ["first"])).toBe(1);
  });

  it("an adapter that first met a stopped server works once it is up", async () => {
    await server.stop();
    const storage = connect(server.url, uniqueName());
    await expectUnavailable(storage.events.last("log"), server.url);
    await server.start();
    expect(await storage.events.append("log", [1])).toBe(1);
  });

  it("a wrong password is reported without being repeated", async () => {
    const url = new URL(server.url);
    url.password = "not-the-secret";
    const error = await expectUnavailable(connect(url.href, uniqueName()).events.last("log"), url.href);
    expect(error.message).toMatch(/password/);
  });

  it("a server that goes silent fails calls at timeoutMs, and they work when it is back", async () => {
    const proxy = await startProxy(server.url);
    onTestFinished(() => proxy.dispose());
    const storage = connect(proxy.url, uniqueName(), { timeoutMs: 1000 });
    await expect.poll(() => storage.events.last("log")).toBe(0);
    proxy.freeze();
    const errors = await Promise.all(
      [1, 2].map((n) => expectUnavailable(storage.events.append("log", [n]), proxy.url)),
    );
    expect(errors[0].message).toContain("no answer in 1000 ms");
    await expectUnavailable(storage.events.last("log"), proxy.url);
    proxy.thaw();
    await expect.poll(() => storage.events.last("log")).toBe(0);
  });

  it("a follower outlasts a restart, and hears notices again", async () => {
    const name = uniqueName();
    const [reader, writer] = [connect(server.url, name, { pollIntervalMs: 3_600_000 }), connect(server.url, name)];
    const events = reader.events.follow("log", { signal: new AbortController().signal });
    await writer.events.append("log", ["before"]);
    expect((await events.next()).value.data).toBe("before");
    let next = events.next();
    await server.restart();
    await expect.poll(() => writer.events.last("log")).toBe(1);
    for (const data of ["just after", "later", "later still"]) {
      await writer.events.append("log", [data]);
      expect((await next).value.data).toBe(data);
      next = events.next();
    }
  });
}
