import { execFileSync } from "node:child_process";
import { expect, it } from "vitest";

it("writes about what the researcher is sure of, and stops at the rest", () => {
  const output = execFileSync(process.execPath, ["main.ts"], { cwd: import.meta.dirname, encoding: "utf8" });
  expect(output.trim().split("\n")).toEqual([
    "Used 60 tokens.",
    "Approved: Tides rise because the Moon pulls on the sea.",
    "Used 15 tokens.",
    "Not sure enough about next week's lottery (0.1).",
  ]);
});
