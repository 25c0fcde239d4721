import { once } from "node:events";
import { createServer, request } from "node:http";
import { Agent } from "@keelson/core";
import { jwtAuth } from "@keelson/server-core";
import { scriptedModel } from "@keelson/testing";
import { expect, it, onTestFinished } from "vitest";
import { button, inBrowser, say, serveConsole, textOf } from "./browser.fixture.ts";
import { refundingAgent } from "./shop.fixture.ts";

const greeter = () => ({ greeter: new Agent({ name: "greeter", model: scriptedModel("Ahoy.") }) });

inBrowser("the console", () => {
  it("asks for the key, keeps it out of every URL, and forgets it when locked", async () => {
    const key = "console+key/for?the=test>>>";
    const server = {
      authNext: { provider: jwtAuth({ secret: "a secret for this test alone, 32 bytes long" }) },
      consoleAccessKey: key,
    };
    const { page, origin, open } = await serveConsole({ agents: greeter(), server });
    const urls = [];
    for (const event of ["request", "websocket"]) page.on(event, (sent) => urls.push(sent.url()));
    await open();
    for (const [given, answer] of [
      ["wrong", "did not accept"],
      ["schlüssel", "printable ASCII"],
    ]) {
      await page.getByLabel("Console key").fill(given);
      await page.keyboard.press("Enter");
      await textOf(page.getByRole("alert")).toContain(answer);
    }
    await page.getByLabel("Console key").fill(key);
    await page.keyboard.press("Enter");
    await say(page, "Hello");
    await textOf(page.getByRole("log")).toContain("Ahoy.");
    await page.reload();
    await page.getByRole("link", { name: "Logs" }).click();
    await page.getByText("live", { exact: true }).waitFor();
    expect(urls.filter((url) => url.startsWith("ws:"))).toEqual([expect.stringMatching(/\/ws\/logs$/)]);
    expect(urls.filter((url) => decodeURIComponent(url).includes(key))).toEqual([]);
    await page.getByRole("link", { name: "Traces" }).click();
    await page.getByText("This page needs @keelson/observability").waitFor();
    await button(page, "Lock the console").click();
    await page.getByLabel("Console key").waitFor();
    expect(await page.evaluate(() => JSON.stringify([sessionStorage, localStorage]))).not.toContain(key);

    await page.goto(`${origin}/console?${new URLSearchParams({ key })}#/logs`);
    await button(page, "Lock the console").waitFor();
    expect(page.url()).toBe(`${origin}/console#/logs`);
  });

  it("says on each page what an empty app lacks, and when its server has gone", async () => {
    const { app, page, open } = await serveConsole();
    const lacks = {
      chat: "This app has no agents",
      workflows: "This app has no workflows",
      inbox: "Nothing is waiting",
      traces: "observability: createObservability()",
      conversations: "No agent has a memory",
      tasks: "This page needs @keelson/a2a-server",
      feedback: "No feedback yet",
      experiments: "This page needs @keelson/evals",
      "workflows/gone/run": "Try again",
      "nowhere/%E0%A4": "There is no such page",
    };
    for (const [place, text] of Object.entries(lacks)) {
      await open(place);
      await textOf(page.getByRole("main")).toContain(text);
    }
    await app.shutdown();
    await page.getByRole("link", { name: "Feedback" }).click();
    await textOf(page.getByRole("alert")).toContain("The server cannot be reached");
  });

  it("follows the system's theme until one is chosen", async () => {
    const { page, open } = await serveConsole();
    const isDark = () => page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)) < 128);
    await page.emulateMedia({ colorScheme: "dark" });
    await open();
    await expect.poll(isDark).toBe(true);
    await button(page, "Light theme").click();
    await page.reload();
    await expect.poll(isDark).toBe(false);
  });

  it("can be worked by keyboard alone", async () => {
    const { agent, paid } = refundingAgent();
    const { page, open } = await serveConsole({ agents: { agent } });
    async function activate(name) {
      const target = page.getByRole("button", { name }).or(page.getByRole("link", { name }));
      await expect
        .poll(() => page.keyboard.press("Tab").then(() => target.evaluate((one) => one === document.activeElement)), {
          interval: 1,
        })
        .toBe(true);
      expect(await target.evaluate((one) => getComputedStyle(one).outlineStyle)).toBe("solid");
      await page.keyboard.press("Enter");
    }
    await open();
    await page.locator("textarea:focus").waitFor();
    await page.keyboard.type("Refund me\n");
    await button(page, "Approve").waitFor();
    await activate("Inbox");
    await page.locator("main:focus").waitFor();
    await activate("Approve");
    await page.getByText("Nothing is waiting").waitFor();
    await activate("Open the chat");
    await textOf(page.getByRole("log")).toContain("It is refunded.");
    expect(paid).toEqual([250]);
  });

  it("works below a proxy's path", async () => {
    const { page, origin } = await serveConsole({ agents: greeter() });
    const proxy = createServer((incoming, response) => {
      if (!incoming.url.startsWith("/team/app/")) return response.writeHead(404).end();
      const { method, headers, url } = incoming;
      incoming.pipe(
        request(origin + url.slice("/team/app".length), { method, headers }, (answer) =>
          answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
        ).on("error", () => response.destroy()),
      );
    }).listen(0, "127.0.0.1");
    onTestFinished(() => proxy.close().closeAllConnections());
    await once(proxy, "listening");
    await page.goto(`http://127.0.0.1:${proxy.address().port}/team/app/console/`);
    await say(page, "Hello");
    await textOf(page.getByRole("log")).toContain("Ahoy.");
  });
});
