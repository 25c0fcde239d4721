import { execFileSync } from "node:child_process";
import { expect, it } from "vitest";

it("signs a user in, resumes her chat after a drop, and keeps it from another user", () => {
  const output = execFileSync(process.execPath, ["main.ts"], { cwd: import.meta.dirname, encoding: "utf8" });
  expect(output.trim().split("\n").slice(1)).toEqual([
    "With no token: 401",
    "Signed in as ada.",
    "After reconnecting: High tide is at noon.",
    "Bob asks for her chat: 404",
  ]);
});
