import { andThen, createWorkflowChain } from "@keelson/core";
import { createObservability } from "@keelson/observability";
import { expect, it } from "vitest";
import { button, inBrowser, region, say, serveConsole, textOf } from "./browser.fixture.ts";
import { gatedAgent } from "./shop.fixture.ts";

/** With the page's timers stopped, nothing polls, and only the WebSocket can bring news. */
const withoutPolling = (page) => page.addInitScript(() => Object.assign(window, { setInterval: () => 0 }));

inBrowser("the traces and logs", () => {
  it("show a call while it runs, and then its tree, content and tokens", async () => {
    const { agent, gate } = gatedAgent();
    const { page, open } = await serveConsole({ agents: { agent }, observability: createObservability() });
    await withoutPolling(page);
    await open("traces");
    await textOf(page.getByRole("main")).toMatch(/live.*No traces yet/s);
    const answered = agent.generateText("How heavy?");
    await textOf(page.getByRole("row")).toMatch(/scales.*running/s);
    await page.getByRole("link", { name: /scales/ }).click();
    await page.getByRole("treeitem", { name: "execute_tool weigh, running" }).click();
    gate.resolve({ kilograms: 31 });
    await answered;
    await textOf(region(page, "execute_tool weigh")).toMatch(/INPUT.*"P-7".*OUTPUT.*"kilograms": 31/s);
    await textOf(page.getByRole("main")).toMatch(/Tokens in\s+1,300\s+Tokens out\s+40/);
    const rows = await page
      .getByRole("treeitem")
      .evaluateAll((all) => all.map((row) => `${row.ariaLevel} ${row.ariaLabel.split(" ")[0]}`));
    expect(rows).toEqual(["1 invoke_agent", "2 chat", "2 execute_tool", "2 chat"]);

    await page.keyboard.press("ArrowDown");
    await textOf(page.getByRole("region")).toMatch(/1,200 in, 34 out.*How heavy\?.*It is \*\*heavy\*\*\./s);
    await page.keyboard.press("Home");
    await page.keyboard.press("ArrowLeft");
    await expect.poll(() => page.getByRole("treeitem").count()).toBe(1);
  });

  it("link an answer to its trace, and keep the console's own requests out of the way", async () => {
    const { agent, gate } = gatedAgent();
    const { page, open } = await serveConsole({ agents: { agent }, observability: createObservability() });
    gate.resolve(31);
    await open("chat");
    await say(page, "How heavy?");
    await button(page, "Good answer").click();
    await page.getByRole("link", { name: "Trace", exact: true }).click();
    await textOf(page.getByRole("tree")).toMatch(/^POST \/agents\/:id\/chat.*weigh/s);
    await open("traces");
    await textOf(page.locator(".row-link")).toMatch(/^\s*scales POST \/agents\/:id\/chat$/);
    await page.getByLabel("Show bare requests").check();
    await textOf(page.getByRole("table")).toContain("/feedback/ingest/:token");
  });

  it("open a failed trace at the span that failed", async () => {
    const [broken, sound] = [gatedAgent(), gatedAgent({ name: "sound" })];
    const { page, open } = await serveConsole({
      agents: { a: broken.agent, b: sound.agent },
      observability: createObservability(),
    });
    broken.gate.promise.catch(() => {});
    broken.gate.reject(new Error("The scales are broken"));
    sound.gate.resolve(1);
    await Promise.all([broken, sound].map(({ agent }) => agent.generateText("How heavy?")));
    await open("traces");
    await textOf(page.getByRole("table")).toContain("sound");
    await page.getByLabel("Status").selectOption("error");
    await expect.poll(() => page.locator(".row-link").count()).toBe(1);
    await page.locator(".row-link").click();
    await textOf(region(page, "execute_tool weigh").getByRole("alert")).toContain("The scales are broken");
  });

  it("draw a long trace in batches, which the keyboard can enter", async () => {
    const items = createWorkflowChain({ id: "items" }).andForEach({
      id: "each",
      step: andThen({ id: "one", execute: ({ data }) => data < 319 || Promise.reject(new Error("The last")) }),
    });
    const { page, open } = await serveConsole({ workflows: { items }, observability: createObservability() });
    await items.run(Array.from({ length: 320 }, (_, index) => index));
    await open("traces");
    await page.locator(".row-link").click();
    await textOf(page.getByRole("alert")).toContain("The last");
    expect([
      await page.locator("[role=treeitem]").count(),
      await page.locator("[role=treeitem][tabindex='0']").count(),
    ]).toEqual([300, 1]);
    await page.getByText("Show more (22 left)").click();
    await expect.poll(() => page.locator("[role=treeitem]").count()).toBe(322);
  });

  it.each([true, false])("follow, filter and page the log (stored: %s)", async (stored) => {
    const { app, page, open } = await serveConsole({ observability: stored ? createObservability() : undefined });
    for (let count = 0; count < 210; count++) app.logger.info(`Entry ${count}.`);
    await withoutPolling(page);
    await open("logs");
    const entries = region(page, "Log entries");
    await textOf(page.getByRole("main")).toMatch(/live.*Entry 209\./s);
    await button(page, "Older").click();
    await textOf(entries).toContain("Entry 0.");
    await page.getByLabel("Level").selectOption("warn");
    await page.getByText("No entries match").waitFor();
    app.logger.error("The pump has failed.", { pump: "aft" });
    await entries.getByText("The pump has failed.").click();
    await textOf(entries).toContain('"pump": "aft"');
  });
});
