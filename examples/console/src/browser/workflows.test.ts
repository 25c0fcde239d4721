import { andThen, createWorkflowChain } from "@keelson/core";
import { expect, it } from "vitest";
import { z } from "zod";
import { button, inBrowser, region, serveConsole, textOf } from "./browser.fixture.ts";

const node = (page, name) => region(page, "Graph").getByRole("button", { name: new RegExp(`^${name} `) });

inBrowser("the workflow pages", () => {
  it("start a run from a form, follow its steps, and resume it from another", async () => {
    const gate = Promise.withResolvers();
    const input = z.object({
      orderId: z.int(),
      speed: z.enum(["slow", "fast"]).default("fast"),
      note: z.string().optional(),
      address: z.object({ city: z.string() }),
      tags: z.array(z.string()),
    });
    const ship = createWorkflowChain({ id: "ship", input })
      .andAll({
        id: "checks",
        steps: [andThen({ id: "stock", execute: () => 1 }), andThen({ id: "card", execute: () => gate.promise })],
      })
      .andThen({
        id: "review",
        resumeSchema: z.object({ approved: z.boolean(), initials: z.string().length(2) }),
        execute: ({ resumeData, suspend }) => resumeData ?? suspend("May it ship?"),
      });
    const { app, page, open } = await serveConsole({ workflows: { ship } });
    await open("workflows");
    await page.getByRole("link", { name: "ship" }).click();
    await page.getByLabel("Order id").fill("7");
    await page.getByLabel("City").fill("Oslo");
    await page.getByLabel("Tags").fill('["gift"');
    await button(page, "Start").click();
    await textOf(page.getByRole("alert")).toContain("Tags is not valid JSON");
    await page.getByLabel("Tags").fill('["gift"]');
    await button(page, "Edit as JSON").click();
    await button(page, "Edit as a form").click();
    await button(page, "Start").click();
    await textOf(node(page, "stock")).toContain("success");
    await textOf(node(page, "card")).toContain("running");
    gate.resolve(2);
    await textOf(node(page, "review")).toContain("suspended");

    await page.getByLabel("Approved").selectOption("No");
    await page.getByLabel("Initials").fill("ABC");
    await button(page, "Resume").click();
    await textOf(page.getByRole("alert")).toContain("initials");
    await page.getByLabel("Initials").fill("AB");
    await button(page, "Resume").click();
    await textOf(region(page, "Run")).toContain('"approved": false');
    const { runs } = await app.workflowRegistry.listRuns();
    expect(runs.map(({ input, result, userId }) => [input, result, userId])).toEqual([
      [
        { orderId: 7, speed: "fast", address: { city: "Oslo" }, tags: ["gift"] },
        { approved: false, initials: "AB" },
        "console",
      ],
    ]);
  });

  it("cancel a sleeping run", async () => {
    const nap = createWorkflowChain({ id: "nap" }).andSleep({ id: "wait", duration: 86_400_000 });
    const { page, open } = await serveConsole({ workflows: { nap } });
    const { executionId } = await nap.startAsync({});
    await open(`workflows/nap/${executionId}`);
    await button(page, "Cancel").click();
    await page.getByLabel("Reason").fill("Not needed");
    await page.keyboard.press("Enter");
    await textOf(node(page, "wait")).toContain("cancelled");
    expect(await nap.getRun(executionId)).toMatchObject({
      status: "cancelled",
      cancellation: { reason: "Not needed" },
    });
  });

  it("replay a failed run from one step with new input, and show the new run while it works", async () => {
    const gate = Promise.withResolvers();
    let fetched = 0;
    const sums = createWorkflowChain({ id: "sums" })
      .andThen({ id: "fetch", execute: () => ({ divisor: fetched++ }) })
      .andThen({
        id: "divide",
        execute: ({ data }) =>
          data.divisor ? gate.promise.then(() => 12 / data.divisor) : Promise.reject(new Error("Zero divisor")),
      });
    const { page, open } = await serveConsole({ workflows: { sums } });
    const { executionId } = await sums.run({});
    await open(`workflows/sums/${executionId}`);
    await node(page, "divide").click();
    await textOf(region(page, "Step: divide")).toMatch(/Zero divisor.*"divisor": 0/s);
    await button(page, "Replay from here").click();
    await page.getByLabel("The step's input").fill('{ "divisor": 4 }');
    await button(page.getByRole("dialog"), "Replay").click();
    await textOf(node(page, "divide")).toContain("running");
    gate.resolve();
    await textOf(region(page, "Run")).toMatch(new RegExp(`Replay of\\s+${executionId}.*RESULT\\s+3`, "s"));
    expect(fetched).toBe(1);
  });

  it("draw the item of a loop that waits, and the steps that a function made", async () => {
    const ask = andThen({ id: "ask", execute: ({ data, suspend }) => (data === "b" ? suspend("Why b?") : data) });
    const batch = createWorkflowChain({ id: "batch" })
      .andAll({
        id: "made",
        steps: () => ["a", "b", "c"].map((id) => andThen({ id: `make-${id}`, execute: () => id })),
      })
      .andForEach({ id: "each", step: ask, concurrency: 3 });
    const { page, open } = await serveConsole({ workflows: { batch } });
    await open(`workflows/batch/${(await batch.run({})).executionId}`);
    await textOf(node(page, "make-c")).toContain("success");
    await textOf(node(page, "ask")).toContain("suspended");
    expect(await page.getByLabel("Item").inputValue()).toBe("2");
    await page.getByLabel("Item").press("ArrowUp");
    await node(page, "ask").click();
    await textOf(region(page, "Step: ask")).toMatch(/success.*each\/2\/ask/s);
  });
});
