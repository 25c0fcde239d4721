import { Agent, createTool } from "@keelson/core";
import { scriptedModel } from "@keelson/testing";
import { expect, it } from "vitest";
import { z } from "zod";
import { button, inBrowser, region, say, serveConsole, textOf } from "./browser.fixture.ts";
import { gatedAgent, refundingAgent } from "./shop.fixture.ts";

async function chatWith(agent, server) {
  const served = await serveConsole({ agents: { agent }, server });
  await served.open("chat");
  return { ...served, log: served.page.getByRole("log") };
}

inBrowser("the chat", () => {
  it.each([false, true])(
    "draws Markdown while it streams, and stops the model (resumable: %s)",
    async (resumableStreams) => {
      const model = scriptedModel([{ text: "# Plan\n\n| a | b |\n|-|-|\n| **1** | `2` |\n\n- so far", hang: true }]);
      const { page, log } = await chatWith(new Agent({ name: "planner", model }), { resumableStreams });
      await say(page, "Plan it");
      await textOf(log.getByRole("listitem")).toBe("so far");
      expect(await log.locator("h3, td strong, td code").allInnerTexts()).toEqual(["Plan", "1", "2"]);
      await page.keyboard.press("Escape");
      await expect.poll(() => model.calls[0].abortSignal.aborted).toBe(true);
      await button(page, "Send").waitFor();
      expect(await page.getByRole("alert").count()).toBe(0);
    },
  );

  it("shows a tool as it runs, keeps answering behind another page, and reopens from storage", async () => {
    const { agent, gate } = gatedAgent();
    const { page, log } = await chatWith(agent);
    await page.getByLabel("Chat as").fill("Zoë/1");
    await say(page, "How heavy is it?");
    await textOf(region(page, "Tool weigh")).toMatch(/P-7.*running/s);
    await page.getByRole("link", { name: "Logs" }).click();
    await page.goBack();
    await textOf(region(page, "Tool weigh")).toContain("running");
    gate.resolve({ kilograms: 31 });
    await textOf(page.getByRole("navigation", { name: "Recent conversations" })).toMatch(/How heavy is it\?\s+Zoë\/1/);
    await page.reload();
    await region(page, "Tool weigh").locator("summary").click();
    await textOf(log).toMatch(/Zoë\/1.*done.*"kilograms": 31.*It is heavy\./s);
  });

  it("shows a sub-agent's calls as they happen, and then its response", async () => {
    const { agent: scales, gate } = gatedAgent();
    const model = scriptedModel([
      { toolCalls: [{ name: "delegate_task", input: { task: "Weigh P-7.", targetAgents: ["scales"] } }] },
      "Done.",
    ]);
    const { page } = await chatWith(new Agent({ name: "lead", model, subAgents: [scales] }));
    await say(page, "Go");
    await textOf(region(page, "Sub-agent scales")).toMatch(/weigh.*running/s);
    gate.resolve(31);
    await textOf(region(page, "Sub-agent scales")).toMatch(/weigh.*done.*It is heavy\./s);
  });

  it.each([undefined, false])("runs an approved tool once, and a denied one never (memory: %s)", async (memory) => {
    const { agent, model, paid } = refundingAgent({ memory });
    const { page, log } = await chatWith(agent);
    await say(page, "Refund me");
    await page.getByLabel("Reason").fill("No receipt");
    await button(page, "Deny").click();
    await textOf(log).toMatch(/denied.*It stays unpaid\./s);
    expect([paid, JSON.stringify(model.calls[1].prompt)]).toEqual([[], expect.stringContaining("No receipt")]);
    await say(page, "Here is the receipt");
    await button(page, "Approve").click();
    await textOf(log).toMatch(/done.*It is refunded\./s);
    expect(paid).toEqual([250]);
  });

  it("names the sub-agent's own call in an approval, also after a reload", async () => {
    const { agent: billing, paid } = refundingAgent();
    const model = scriptedModel([
      { toolCalls: [{ name: "delegate_task", input: { task: "Pay.", targetAgents: ["billing"] } }] },
      "All set.",
    ]);
    const { page, log } = await chatWith(new Agent({ name: "lead", model, subAgents: [billing] }));
    await say(page, "Refund me");
    await button(page, "Approve").waitFor();
    await page.reload();
    await textOf(log).toMatch(/billing asks to run refund.*"amount": 250/s);
    await button(page, "Approve").click();
    await textOf(log).toMatch(/It is refunded\..*All set\./s);
    expect(paid).toEqual([250]);
  });

  it("takes the result of a tool that the client runs", async () => {
    const locate = createTool({ name: "locate", description: "Asks the device.", parameters: z.object({}) });
    const model = scriptedModel([
      { toolCalls: [{ name: "locate", input: {} }] },
      ({ toolResults }) => `You are in ${toolResults[0].output.city}.`,
    ]);
    const { page, log } = await chatWith(new Agent({ name: "guide", model, tools: [locate] }));
    await say(page, "Where am I?");
    await page.getByLabel("Result").fill('{ "city": "Oslo" }');
    await button(page, "Send result").click();
    await textOf(log).toContain("You are in Oslo.");
  });

  it("stores one rating per answer, and lists it with the exchange", async () => {
    const { app, page } = await chatWith(new Agent({ name: "poet", model: scriptedModel("Roses are red.") }), {
      publicUrl: "http://127.0.0.1/elsewhere",
    });
    const stored = async () => (await app.feedback.list()).feedback.map(({ score, comment }) => [score, comment ?? ""]);
    await say(page, "A poem, please");
    await button(page, "Good answer").click();
    await expect.poll(stored).toEqual([[1, ""]]);
    await page.getByRole("button", { name: "Good answer", pressed: true }).waitFor();
    await button(page, "Bad answer").click();
    await page.getByRole("button", { name: "Bad answer", pressed: true }).waitFor();
    await button(page, "Add a comment").click();
    await page.getByRole("textbox", { name: "Comment" }).fill("Too short");
    await button(page, "Save").click();
    await expect.poll(stored).toEqual([[0, "Too short"]]);
    await page.reload();
    await page.getByRole("button", { name: "Bad answer", pressed: true }).waitFor();
    await page.getByRole("link", { name: "Feedback" }).click();
    await page.getByRole("link", { name: "Too short" }).click();
    await textOf(page.getByRole("dialog")).toMatch(/Bad.*A poem, please.*Roses are red\./s);
  });

  it.each([undefined, "Half an"])(
    "reports a failed answer, and tries again without storing the question twice (after: %s)",
    async (text) => {
      const model = scriptedModel([{ text, error: new Error("Overloaded") }, "Here I am."]);
      const { app, page, log } = await chatWith(new Agent({ name: "moody", model, maxRetries: 0 }));
      await say(page, "Hello?");
      await page.getByRole("alert").waitFor();
      await button(page, "Try again").click();
      await button(page, "Good answer").waitFor();
      await textOf(log.getByRole("article")).toMatch(/^console\s+Hello\?\s+moody\s+Here I am\./);
      const [{ id }] = await app.memory.queryConversations({});
      expect((await app.memory.getMessages("console", id)).map(({ role }) => role)).toEqual(["user", "assistant"]);
    },
  );
});
