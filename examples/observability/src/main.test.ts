import { execFileSync } from "node:child_process";
import { expect, it } from "vitest";

it("prints the turn's spans, tokens and log, without the address", () => {
  const options = { cwd: import.meta.dirname, encoding: "utf8", env: {}, stdio: "pipe" };
  expect(execFileSync(process.execPath, ["main.ts"], options).trim().split("\n").slice(1)).toEqual([
    "invoke_agent support",
    "  chat scripted",
    '  execute_tool find_order {"email":"[email]"}',
    "  chat scripted",
    "Tokens: 20 in, 10 out",
    "info: An order was found.",
  ]);
}, 60_000);
