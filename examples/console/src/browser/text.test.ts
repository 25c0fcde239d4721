import { once } from "node:events";
import { createServer } from "node:http";
import { A2AServer } from "@keelson/a2a-server";
import { Agent, createWorkflowChain } from "@keelson/core";
import { createObservability } from "@keelson/observability";
import { scriptedModel } from "@keelson/testing";
import { expect, it, onTestFinished } from "vitest";
import { button, inBrowser, say, serveConsole, textOf } from "./browser.fixture.ts";
import { sendTask } from "./shop.fixture.ts";

/** Another origin, which notes every request that reaches it. */
async function startBystander() {
  const visits = [];
  const server = createServer((request, response) => response.end(String(visits.push(request.url)))).listen(
    0,
    "127.0.0.1",
  );
  onTestFinished(() => server.close());
  await once(server, "listening");
  return { elsewhere: `http://127.0.0.1:${server.address().port}`, visits };
}

const echo = () => new Agent({ name: "echo", model: scriptedModel(({ userText }) => ({ text: [userText] })) });

inBrowser("text from models and users", () => {
  it("becomes no element, no unsafe link and no request", async () => {
    const { elsewhere, visits } = await startBystander();
    const { page, open } = await serveConsole({ agents: { echo: echo() } });
    await open();
    const lines = [
      `<img src="${elsewhere}/a" onerror="document.title = 'ran'"> <script>document.title = "ran"</script>`,
      `![chart](${elsewhere}/b?secret=1) [fine](${elsewhere}/c)`,
      "[1](javascript:void(0)) [2](JaVa&#83;cript:void(0)) [3](data:text/html,x) [4](/console) [5](#/logs) [6](blob:x) [7](ftp:x)",
      "Fish &amp; chips, `a &amp; <b>`",
    ];
    await say(page, lines.join("\n\n"));
    const answer = page.locator(".markdown");
    await textOf(answer).toContain("Fish & chips, a &amp; <b>");
    await textOf(answer).toContain(lines[0]);
    expect(await page.getByRole("log").locator("img, script, b").count()).toBe(0);
    const links = await answer.locator("a").evaluateAll((all) => all.map(({ href, rel }) => `${href} ${rel}`));
    expect(links).toEqual(["a", "b?secret=1", "c"].map((end) => `${elsewhere}/${end} noopener noreferrer`));
    expect([await page.title(), visits]).toEqual(["Chat · Keelson", []]);
  });

  it("stays text on every other page, and in addresses", async () => {
    const odd = `<i data-odd>a/b?c#d%2F & "é"</i>`;
    const agent = new Agent({ id: odd, name: odd, purpose: odd, model: scriptedModel(odd) });
    const workflow = createWorkflowChain({ id: odd, purpose: odd }).andThen({
      id: odd,
      execute: ({ suspend }) => suspend(odd, { odd }),
    });
    const options = {
      agents: { agent },
      workflows: { workflow },
      a2aServers: { a2a: new A2AServer() },
      observability: createObservability(),
    };
    const { app, page, origin, open } = await serveConsole(options);
    const { feedback } = await agent.generateText(odd, { userId: odd, conversationId: odd, feedback: true });
    await app.feedback.ingest(feedback.tokenId, { score: 1, comment: odd });
    await workflow.run(odd, { userId: odd, executionId: odd });
    await sendTask(origin, encodeURIComponent(odd), { kind: "text", text: odd });
    app.logger.warn(odd, { odd });
    const main = page.getByRole("main");
    const details = {
      conversations: "Working memory",
      workflows: "Waiting:",
      traces: "Tokens in",
      tasks: "Messages",
      feedback: "QUESTION",
    };
    for (const place of ["chat", "inbox", "logs", ...Object.keys(details)]) {
      await open(place);
      await page.locator(`[aria-current][href="#/${place}"]`).waitFor();
      await textOf(main).toContain(odd);
      if (details[place]) {
        await main.locator(".row-link").first().click();
        await textOf(main).toContain(details[place]);
        await textOf(main).toContain(odd);
      }
      expect(await page.locator("[data-odd], [role=alert]").count(), place).toBe(0);
    }
  });

  it("is shown plain when it is too long or too deeply nested to draw", async () => {
    const { page, open } = await serveConsole({ agents: { echo: echo() } });
    await open();
    await say(page, `${"*a **b ".repeat(2000)}${"c** d* ".repeat(2000)}`);
    await textOf(page.locator(".markdown pre")).toMatch(/^\*a \*\*b /);
    await say(page, `${"word ".repeat(30_000)}end`);
    await button(page, "Show all 150,003 characters").click();
    await textOf(page.locator(".markdown pre").last()).toMatch(/word end$/);
  });

  it("would be stopped by the content security policy, had it become markup", async () => {
    const { elsewhere, visits } = await startBystander();
    const { page, open } = await serveConsole();
    await open();
    await page.evaluate((elsewhere) => {
      window.blocked = new Set();
      addEventListener("securitypolicyviolation", ({ effectiveDirective }) => blocked.add(effectiveDirective));
      new Image().src = elsewhere;
      fetch(elsewhere).catch(() => {});
      document.head.append(Object.assign(document.createElement("style"), { textContent: "* { color: red }" }));
      try {
        document.body.innerHTML = "<b>markup</b>";
      } catch {}
    }, elsewhere);
    await expect
      .poll(() => page.evaluate(() => [...blocked].sort()))
      .toEqual(["connect-src", "img-src", "require-trusted-types-for", "style-src-elem"]);
    expect(visits).toEqual([]);
  });
});
