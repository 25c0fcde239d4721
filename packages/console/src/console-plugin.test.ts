import { consolePlugin } from "@keelson/console";
import { expect, it } from "vitest";

const [route] = consolePlugin().attach();

function get(path, headers) {
  const request = new Request(new URL(path, "http://127.0.0.1"), { headers });
  return route.handle({ request, params: { "*": decodeURIComponent(path.slice("/console/".length)) } });
}

it.each(["/console", "/console/"])("serves every file that the page at %s names", async (address) => {
  const page = await (await get(address)).text();
  const paths = [...page.matchAll(/(?:href|src)="(.+?)"/g)].map(
    ([, link]) => new URL(link, `http://127.0.0.1${address}`).pathname,
  );
  const types = await Promise.all(
    paths.map(async (path) => (await get(path)).headers.get("content-type").split(";")[0]),
  );
  expect(types).toEqual(["image/svg+xml", "text/css", "text/javascript"]);
});

it("allows no inline or remote script, and no framing", async () => {
  const policy = (await get("/console")).headers.get("content-security-policy").split("; ");
  expect(policy).toEqual(expect.arrayContaining(["default-src 'none'", "script-src 'self'", "frame-ancestors 'none'"]));
});

it("sends a file again only if it has changed", async () => {
  const font = await get("/console/inter.woff2");
  expect((await font.text()).slice(0, 4)).toBe("wOF2");
  const headers = { "if-none-match": `W/${font.headers.get("etag")}` };
  expect([(await get("/console/inter.woff2", headers)).status, (await get("/console/app.js", headers)).status]).toEqual(
    [304, 200],
  );
});

it.each(["..%2Fpackage.json", "constructor", "built-files.js"])("has no file %s", async (name) => {
  expect((await get(`/console/${name}`)).status).toBe(404);
});

it("ships the licences of what it bundles", async () => {
  expect(await (await get("/console/licenses.txt")).text()).toMatch(
    /# @fontsource-variable\/inter.*# lucide.*# markdown-it.*# preact/s,
  );
});
