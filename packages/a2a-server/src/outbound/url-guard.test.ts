import { describe, expect, it } from "vitest";
import { scriptedAgent, serve } from "../app.fixture.ts";
import { saidBy, stateOf } from "../client.fixture.ts";
import { listen } from "../http-server.fixture.ts";
import { guardedRequest } from "./guarded-request.ts";
import { isInRange, isPublicAddress } from "./is-public-address.ts";
import { UrlGuard } from "./url-guard.ts";

describe("the address rules, which open no connection", () => {
  const notPublic = `127.0.0.1 127.9.9.9 0.0.0.0 10.0.0.1 172.16.0.1 172.31.255.255 192.168.0.1 169.254.1.1 100.64.0.1 198.18.0.1
    224.0.0.1 255.255.255.255 :: ::1 fe80::1 fd00::1 fec0::1 ff02::1 ::ffff:127.0.0.1 ::ffff:a00:1 ::7f00:1 64:ff9b::a00:1 2002:a00:1:: text`;

  it.each(notPublic.split(/\s+/))("%s is not public", (address) => expect(isPublicAddress(address)).toBe(false));
  it.each(["172.32.0.1", "100.128.0.1", "11.0.0.1", "2a00::1", "::ffff:11.0.0.1"])("%s is public", (address) =>
    expect(isPublicAddress(address)).toBe(true),
  );

  it("matches a range in either family's spelling", () => {
    expect(
      ["10.1.2.3", "::ffff:10.1.2.3", "10.2.0.0", "::1"].map((address) => isInRange(address, "10.1.0.0/16")),
    ).toEqual([true, true, false, false]);
  });

  it.each([
    "http://2130706433/",
    "http://0x7f.1/",
    "http://[::ffff:127.0.0.1]/",
    "http://LOCALHOST./",
    "file:///tmp/a",
    "http://a:b@localhost/",
  ])("refuses %s", async (url) => {
    await expect(new UrlGuard({ resolve: async () => ["127.0.0.1"] }).check(url)).rejects.toMatchObject({
      code: "URL_REFUSED",
    });
  });

  it("refuses a name if any one of its addresses is not allowed", async () => {
    const guard = new UrlGuard({ allowPrivate: ["127.0.0.1/32"], resolve: async () => ["127.0.0.1", "127.0.0.2"] });
    await expect(guard.check("http://localhost/")).rejects.toMatchObject({ code: "URL_REFUSED" });
  });
});

// Every name here is localhost, and every address a listener of the test's own.
describe("a request", () => {
  const resolve = async () => ["127.0.0.1"];
  const recording = async (
    answer = () => new Response("plans", { headers: { "content-type": "text/plain" } }),
    host = undefined,
  ) => {
    const seen = [];
    const http = await listen((request) => {
      seen.push(request);
      return answer();
    }, host);
    return { ...http, seen };
  };
  const sendLink = async (url, options) => {
    const { agent, model } = scriptedAgent("Seen");
    const remote = await (await serve({ agents: { agent } }, options)).connect();
    return { task: await remote.send([{ url, filename: "a.txt" }]), model };
  };

  it("for a file on a private address is refused before any task exists", async () => {
    const file = await recording();
    await expect(sendLink(`http://localhost:${file.port}/`, { outbound: { resolve } })).rejects.toThrow(
      "outbound.allowPrivate",
    );
    expect(file.seen).toEqual([]);
  });

  it("for an allowed file follows a redirect, and gives the model the content", async () => {
    const file = await recording();
    const door = await recording(() => Response.redirect(file.url));
    const { model } = await sendLink(door.url, { outbound: { resolve, allowPrivate: ["127.0.0.0/8"] } });
    expect(model.calls[0].userText).toBe('File "a.txt":\nplans');
  });

  it("is not made with files.download off, which gives the model the link", async () => {
    const file = await recording();
    const { model } = await sendLink(file.url, {
      outbound: { resolve, allowPrivate: true },
      files: { download: false },
    });
    expect([String(model.calls[0].prompt.at(-1).content[0].data.url), file.seen]).toEqual([`${file.url}/`, []]);
  });

  it("does not follow a redirect to what is not allowed", async () => {
    const file = await recording();
    const door = await recording(() => Response.redirect(file.url));
    const { task } = await sendLink(door.url, { outbound: { resolve, allowPrivate: [`127.0.0.1:${door.port}`] } });
    expect([stateOf(task), saidBy(task), file.seen]).toEqual(["failed", expect.stringContaining("URL_REFUSED"), []]);
  });

  it("is checked again when a name changes its address after the first check", async () => {
    const file = await recording();
    const answers = [["127.0.0.2"], ["127.0.0.1"]];
    const outbound = { allowPrivate: ["127.0.0.2/32"], resolve: async () => answers.shift() };
    expect([stateOf((await sendLink(`http://localhost:${file.port}/`, { outbound })).task), file.seen]).toEqual([
      "failed",
      [],
    ]);
  });

  it.runIf(process.platform === "linux")(
    "connects to the address that was checked, with no lookup of its own",
    async () => {
      const file = await recording(undefined, "127.0.0.2");
      const guard = new UrlGuard({ allowPrivate: true, resolve: async () => ["127.0.0.2"] });
      (
        await guardedRequest(guard, `http://localhost:${file.port}/`, { signal: AbortSignal.timeout(30_000) })
      ).destroy();
      expect(file.seen.map(({ headers }) => headers.get("host"))).toEqual([`localhost:${file.port}`]);
    },
  );

  it("keeps secrets from another origin, and gives up on a loop", async () => {
    const other = await recording();
    const door = await recording(() => Response.redirect(other.url, 307));
    const loop = await recording(() => Response.redirect(loop.url));
    const guard = new UrlGuard({ allowPrivate: true, resolve });
    const request = { body: "x", secrets: { authorization: "Bearer k" }, signal: AbortSignal.timeout(30_000) };
    (await guardedRequest(guard, door.url, request)).destroy();
    expect([...door.seen, ...other.seen].map(({ method, headers }) => [method, headers.get("authorization")])).toEqual([
      ["POST", "Bearer k"],
      ["POST", null],
    ]);
    await expect(guardedRequest(guard, loop.url, request)).rejects.toThrow("redirects more than 5");
  });

  it("stops at the size limit of a file that never ends", async () => {
    const endless = await recording(
      () => new Response(new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(1000)) })),
    );
    const { task } = await sendLink(endless.url, {
      outbound: { resolve, allowPrivate: true },
      files: { maxBytes: 5000 },
    });
    expect(saidBy(task)).toContain("files.maxBytes");
  });
});
