import { execFileSync } from "node:child_process";
import { expect, it } from "vitest";

it("sends, streams, cancels and approves, then exits", () => {
  const output = execFileSync(process.execPath, ["main.ts", "--once"], { cwd: import.meta.dirname, encoding: "utf8" });
  expect(output.trim().split("\n").slice(1)).toEqual([
    "Sent: High water is at 14:20.",
    "Streamed: High water is at 14:20.",
    "Cancelling: TASK_STATE_WORKING",
    "Cancelling: TASK_STATE_CANCELED",
    'Asked: May I run book_berth with {"berth":7}? Answer yes or no.',
    "Approved: Berth 7 is yours until noon.",
  ]);
});
