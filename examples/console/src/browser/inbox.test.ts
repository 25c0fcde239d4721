import { A2AServer } from "@keelson/a2a-server";
import { createWorkflowChain } from "@keelson/core";
import { expect, it } from "vitest";
import { z } from "zod";
import { button, inBrowser, region, serveConsole, textOf } from "./browser.fixture.ts";
import { callA2A, refundingAgent, sendTask } from "./shop.fixture.ts";

const quoting = () =>
  createWorkflowChain({ id: "quote" }).andThen({
    id: "price",
    resumeSchema: z.object({ price: z.number() }),
    execute: ({ resumeData, suspend }) => resumeData ?? suspend("What does it cost?"),
  });

inBrowser("the inbox", () => {
  it("answers any user's approvals and suspensions", async () => {
    const { agent, paid } = refundingAgent();
    const quote = quoting();
    const claim = createWorkflowChain({ id: "claim" }).andAgent("Refund it.", agent, { id: "pay" });
    const { page, open } = await serveConsole({ agents: { agent }, workflows: { quote, claim } });
    await agent.generateText("Refund me", { userId: "ada", conversationId: "c1" });
    const runs = [await quote.run({}, { userId: "tom" }), await claim.run({})];
    await open("inbox");
    await textOf(page.getByRole("link", { name: /^Inbox/ })).toMatch(/3$/);
    await button(region(page, "Approval for billing"), "Approve").dblclick();
    await textOf(page.getByRole("status")).toContain("Answered: Approval for billing");
    await button(region(page, "Workflow claim"), "Deny").click();
    await page.getByLabel("Price").fill("9.5");
    await button(page, "Resume").click();
    await page.getByText("Nothing is waiting").waitFor();
    await expect.poll(async () => (await quote.getRun(runs[0].executionId)).result).toEqual({ price: 9.5 });
    await expect.poll(async () => (await claim.getRun(runs[1].executionId)).result).toBe("It stays unpaid.");
    expect(paid).toEqual([250]);
  });

  it("is done with an answer at once, though its run then sleeps for a day", async () => {
    const quote = quoting().andSleep({ id: "wait", duration: 86_400_000 });
    const { page, origin, open } = await serveConsole({ workflows: { quote }, a2aServers: { a2a: new A2AServer() } });
    await quote.run({});
    await sendTask(origin, "quote", { kind: "data", data: {} });
    await open("inbox");
    for (const title of ["Workflow quote", "A2A task for quote"]) {
      await region(page, title).getByLabel("Price").fill("1");
      await button(region(page, title), "Resume").click();
      await textOf(page.getByRole("status")).toContain(`Answered: ${title}`);
    }
    await page.getByText("Nothing is waiting").waitFor();
  });

  it("lists what an A2A task waits for once, and answers through the task", async () => {
    const { agent, paid } = refundingAgent();
    const { page, origin, open } = await serveConsole({
      agents: { agent },
      workflows: { quote: quoting() },
      a2aServers: { a2a: new A2AServer() },
    });
    const refund = await sendTask(origin, "billing", { kind: "text", text: "Refund me" });
    const quote = await sendTask(origin, "quote", { kind: "data", data: {} });
    await open("inbox");
    await textOf(page.getByRole("heading", { level: 2 })).toBe("A2A task for billing\nA2A task for quote");
    await button(page, "Approve").click();
    await page.getByLabel("Price").fill("12");
    await button(page, "Resume").click();
    await page.getByText("Nothing is waiting").waitFor();
    const stateOf = async (agentId, { id }) => (await callA2A(origin, agentId, "tasks/get", { id })).status.state;
    await expect
      .poll(async () => [await stateOf("billing", refund), await stateOf("quote", quote), paid])
      .toEqual(["completed", "completed", [250]]);

    await page.getByRole("link", { name: "A2A tasks" }).click();
    await page.getByLabel("State").selectOption("completed");
    await page.getByRole("link", { name: refund.id }).click();
    await textOf(region(page, "Messages")).toMatch(/Refund me.*May I run refund.*It is refunded\./s);
  });
});
