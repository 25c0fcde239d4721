import { Agent, Memory } from "@keelson/core";
import { createEvalsPlugin } from "@keelson/evals";
import { scriptedModel } from "@keelson/testing";
import { expect, it } from "vitest";
import { z } from "zod";
import { runExperiments } from "../experiments.ts";
import { button, inBrowser, region, serveConsole, textOf } from "./browser.fixture.ts";

inBrowser("stored records", () => {
  it("pages through conversations, edits one's working memory, and deletes it", async () => {
    const memory = new Memory({ workingMemory: { enabled: true, schema: z.object({ boat: z.string() }) } });
    const agent = new Agent({ name: "clerk", model: scriptedModel("Noted."), memory });
    const { page, open } = await serveConsole({ agents: { agent } });
    const place = { userId: "ada", conversationId: "ada-1" };
    await agent.generateText("My boat is Wren.", place);
    await memory.updateWorkingMemory({ ...place, content: { boat: "Wren" } });
    for (let count = 0; count < 52; count++) await memory.createConversation({ userId: "tom" });
    await open("conversations");
    await button(page, "Next").click();
    await expect.poll(() => page.locator(".row-link").count()).toBe(3);
    await page.getByLabel("User id").fill("ada");
    await textOf(page.locator(".row-link")).toBe("ada-1");
    await page.locator(".row-link").click();
    await textOf(page.getByRole("main")).toMatch(/My boat is Wren\..*Noted\..*"boat": "Wren"/s);

    await button(page, "Edit").click();
    await page.getByRole("textbox", { name: "Content" }).fill('{ "boat": 7 }');
    await button(page, "Save").click();
    await textOf(page.getByRole("alert")).toContain("boat");
    await page.getByRole("textbox", { name: "Content" }).fill('{ "boat": "Tern" }');
    await button(page, "Save").click();
    await page.getByRole("dialog").waitFor({ state: "detached" });
    await textOf(region(page, "Working memory")).toContain("Tern");
    expect(JSON.parse(await memory.getWorkingMemory(place))).toEqual({ boat: "Tern" });

    await button(page, "Delete").click();
    await button(page, "Delete for good").click();
    await page.getByRole("table").waitFor();
    expect(await memory.countConversations({ userId: "ada" })).toBe(0);
  });

  it("charts two experiments against each other, and opens an item", async () => {
    const { app, page, open } = await serveConsole({ plugins: [createEvalsPlugin()] });
    await runExperiments(app.memory.storage);
    await open("experiments");
    await page.getByLabel("Pick Routing, first try").check();
    await page.getByLabel("Pick Routing, second try").check();
    await button(page, "Compare").click();
    // The first try routes 5 of the 12 messages rightly, and the second 11.
    for (const [name, share] of [
      ["baseline: 0.42", 5 / 12],
      ["candidate: 0.92", 11 / 12],
    ]) {
      const bar = page.getByRole("img", { name: `right-team, ${name}` }).locator("i");
      expect(await bar.evaluate((one) => one.offsetWidth / one.parentElement.clientWidth)).toBeCloseTo(share, 2);
    }
    await textOf(region(page, "Regressed")).toMatch(/genoa track.*advice.*shipping/s);

    await page.getByRole("link", { name: "Candidate: Routing, second try" }).click();
    await page.getByLabel("Status").selectOption("failed");
    await textOf(page.locator(".row-link")).toBe("Which genoa track do I need? shipping");
    await page.locator(".row-link").click();
    await textOf(page.getByRole("dialog")).toMatch(/EXPECTED\s+advice\s+OUTPUT\s+shipping/);
  });
});
