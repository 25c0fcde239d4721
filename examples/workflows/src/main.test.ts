import { execFileSync } from "node:child_process";
import { expect, it } from "vitest";

it("finishes a refund whose process was killed, and repeats only the payment that was in flight", () => {
  const output = execFileSync(process.execPath, ["main.ts"], { cwd: import.meta.dirname, encoding: "utf8" });
  expect(output.trim().split("\n")).toEqual([
    'Suspended at "approve": The order is over a year old.',
    "The second process pays for the chair (order-7:items/0/pay).",
    "The second process pays for the lamp (order-7:items/1/pay).",
    "The second process ended with SIGKILL.",
    "The first process pays for the lamp (order-7:items/1/pay).",
    "The first process pays for the rug (order-7:items/2/pay).",
    "Refunded 150, with 15 tokens.",
  ]);
});
