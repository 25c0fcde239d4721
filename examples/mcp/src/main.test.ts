import { execFileSync } from "node:child_process";
import { expect, it } from "vitest";

it("uses the shop's tool and agent, and exits", () => {
  const output = execFileSync(process.execPath, ["main.ts"], { cwd: import.meta.dirname, encoding: "utf8" });
  expect(output.trim().split("\n")).toEqual([
    "Tools: shop_agent_adviser, shop_check_stock",
    '{"item":"anchor","count":3}',
    "Carry five times as much rope as the water is deep.",
  ]);
});
