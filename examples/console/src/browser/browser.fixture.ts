import { consolePlugin } from "@keelson/console";
import { Keelson } from "@keelson/core";
import { honoServer } from "@keelson/server-hono";
import { type Browser, chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished } from "vitest";
import { browserPath } from "./find-browser.fixture.ts";

/** These keep the browser off every network but loopback. */
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--no-proxy-server",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

let browser: Browser;

export function inBrowser(name, tests) {
  describe.skipIf(!browserPath)(name, () => {
    beforeAll(async () => {
      browser = await chromium.launch({ executablePath: browserPath, args: FLAGS });
    });
    afterAll(() => browser?.close());
    tests();
  });
}

/** A page that fails its test if a script throws. */
export async function newPage(options) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, ...options });
  const thrown = [];
  page.on("pageerror", (error) => thrown.push(error.stack));
  onTestFinished(async () => {
    await page.close();
    expect(thrown).toEqual([]);
  });
  return page;
}

const quiet = {
  level: "trace",
  trace() {},
  debug() {},
  info() {},
  warn() {},
  error() {},
  fatal() {},
  child: () => quiet,
};

/** A real app on a real port, and a page whose `open` goes to one of its console's addresses. */
export async function serveConsole({ plugins = [], server, ...options } = {}) {
  const app = new Keelson({
    logger: quiet,
    ...options,
    plugins: [consolePlugin(), ...plugins],
    handleSignals: false,
    server: honoServer({ port: 0, hostname: "127.0.0.1", drainTimeoutMs: 100, ...server }),
  });
  onTestFinished(() => app.shutdown());
  const origin = `http://127.0.0.1:${(await app.ready).port}`;
  const page = await newPage();
  return { app, origin, page, open: (place = "") => page.goto(`${origin}/console#/${place}`) };
}

export const button = (scope, name) => scope.getByRole("button", { name, exact: true });
export const region = (scope, name) => scope.getByRole("region", { name, exact: true });

/** Waits for the text of what a locator finds. */
export const textOf = (locator) => expect.poll(async () => (await locator.allInnerTexts()).join("\n"));

export async function say(page, text) {
  await page.getByRole("button", { name: "Send", exact: true }).waitFor();
  await page.getByRole("textbox", { name: "Message" }).fill(text);
  await page.keyboard.press("Enter");
}
