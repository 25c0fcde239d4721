import { execFileSync } from "node:child_process";
import { expect, it } from "vitest";

it("asks for the sub-agent's approval, then answers without the address", () => {
  const output = execFileSync(process.execPath, ["main.ts"], { cwd: import.meta.dirname, encoding: "utf8" });
  expect(output.trim().split("\n").slice(1)).toEqual([
    'Approving: {"agentPath":["Billing"],"toolName":"refund","input":{"amount":250}}',
    "Your 250 is on its way. The receipt went to [redacted-email].",
    'Remembered: {"name":"Ada"}',
  ]);
});
