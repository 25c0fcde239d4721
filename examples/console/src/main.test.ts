import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import axeCore from "axe-core";
import { expect, it, onTestFinished } from "vitest";
import { button, inBrowser, newPage, textOf } from "./browser/browser.fixture.ts";
import { reportMissingBrowser } from "./browser/find-browser.fixture.ts";

reportMissingBrowser();

async function startDemo() {
  const cwd = mkdtempSync(join(tmpdir(), "keelson-console-"));
  const child = spawn(process.execPath, [join(import.meta.dirname, "main.ts")], {
    cwd,
    env: { PORT: "0" },
    stdio: "pipe",
  });
  const exited = once(child, "exit");
  onTestFinished(async () => {
    child.kill("SIGKILL");
    await exited;
    rmSync(cwd, { recursive: true });
  });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));
  await expect.poll(() => output).toMatch(/scripted.*Open http.*\n/);
  return /Open (\S+)/.exec(output)[1];
}

const follow = (name) => (page) => page.getByRole("main").getByRole("link", { name }).first().click();
const section = (name) => (page) =>
  page.getByRole("navigation", { name: "Sections" }).getByRole("link", { name }).click();

async function compare(page) {
  for (const box of await page.getByRole("checkbox").all()) await box.check();
  await button(page, "Compare").click();
}

/** Each view, how to reach it from the one before, and what it then shows. */
const tour = [
  ["welcome", section("Chat"), /find_order/],
  ["chat", follow("Four bronze cleats"), /Shipping.*arrives on Thursday/s],
  ["trace", follow("Trace"), /track_parcel/],
  ["conversation", follow("Conversation"), /Account: ada/],
  ["conversations", section("Conversations"), /Mooring lines/],
  ["traces", section("Traces"), /Spans.*fulfil-order/s],
  ["logs", section("Logs"), /unknown order/],
  ["inbox", section("Inbox"), /Approval for Support/],
  ["run", follow("Open the run"), /Reserve stock.*May it ship/s],
  ["workflow", follow("Fulfil an order"), /Start a run.*Duration/s],
  ["workflows", section("Workflows"), /ask-for-review/],
  ["tasks", section("A2A tasks"), /Context.*input required/s],
  ["task", follow("support"), /Messages/],
  ["feedback", section("Feedback"), /my postcode/],
  ["experiments", section("Experiments"), /second try/],
  ["comparison", compare, /genoa track/],
  ["experiment", follow("Candidate"), /Pass criteria.*genoa track/s],
];

inBrowser("the demo", () => {
  // With SCREENSHOTS set to a folder, this also saves a picture of each view.
  it("fills every page, and each is accessible in both themes and fits a phone", async () => {
    const page = await newPage({ reducedMotion: "reduce" });
    await page.goto(await startDemo());
    await page.evaluate(axeCore.source);
    const faults = [];
    for (const [view, reach, shown] of tour) {
      await page.setViewportSize({ width: 1280, height: 800 });
      await reach(page);
      await textOf(page.getByRole("main")).toMatch(shown);
      const save = (look) =>
        process.env.SCREENSHOTS && page.screenshot({ path: join(process.env.SCREENSHOTS, `${view}-${look}.png`) });
      for (const [colorScheme, runOnly] of [
        ["light", ["wcag2a", "wcag2aa"]],
        ["dark", ["color-contrast"]],
      ]) {
        await page.emulateMedia({ colorScheme });
        await save(colorScheme);
        const { violations } = await page.evaluate(
          (runOnly) => axe.run({ runOnly, resultTypes: ["violations"], preload: false }),
          runOnly,
        );
        faults.push(...violations.map(({ id, nodes }) => `${view}, ${colorScheme}: ${id} at ${nodes[0].html}`));
      }
      await page.setViewportSize({ width: 390, height: 800 });
      await save("narrow");
      if (await page.getByRole("main").evaluate((main) => main.scrollWidth > main.clientWidth))
        faults.push(`${view} is wider than a phone`);
    }
    expect(faults).toEqual([]);
  }, 300_000);
});
