import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";

const cwd = import.meta.dirname;

it("blocks the shortened prompt, and names the item that got worse", () => {
  expect(execFileSync(process.execPath, ["main.ts"], { cwd, encoding: "utf8" }).trim().split("\n")).toEqual([
    "The current prompt may ship.",
    "  pass passRate >= 0.8",
    "  pass no regression",
    "The shortened prompt is blocked.",
    "  pass passRate >= 0.8",
    "  FAIL no regression",
    '  warranty: "The warranty lasts two years." became "I do not know."',
  ]);
});

it("gates the same way from the command line", () => {
  const folder = mkdtempSync(join(tmpdir(), "keelson-example-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const command = [
    "../node_modules/@keelson/cli/bin/keelson.js",
    "eval",
    "run",
    "--experiment",
    "support.experiment.ts",
  ];
  const gate = (SUPPORT_PROMPT, flag) =>
    spawnSync(process.execPath, [...command, flag, join(folder, "baseline.json")], {
      cwd,
      env: { ...process.env, SUPPORT_PROMPT },
    }).status;
  expect([gate("current", "--json"), gate("current", "--baseline"), gate("shortened", "--baseline")]).toEqual([
    0, 0, 1,
  ]);
});
