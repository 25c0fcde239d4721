import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Memory } from "@keelson/core";
import { LibSQLMemoryAdapter } from "@keelson/libsql-memory";
import { defineRefund } from "./refund.ts";

const folder = mkdtempSync(join(tmpdir(), "keelson-refund-"));
const url = `file:${join(folder, "runs.db")}`;
const memory = new Memory({ storage: new LibSQLMemoryAdapter({ url }) });
const refund = defineRefund(memory, (name, key) => console.log(`The first process pays for the ${name} (${key}).`));

const items = [
  { name: "chair", price: 80 },
  { name: "lamp", price: 25 },
  { name: "rug", price: 45 },
];
const { executionId, suspension } = await refund.run({ items }, { executionId: "order-7" });
console.log(`Suspended at "${suspension?.path}": ${suspension?.reason}`);

const approver = join(import.meta.dirname, "approve-and-die.ts");
const { signal } = spawnSync(process.execPath, [approver, url, executionId], { stdio: "inherit" });
console.log(`The second process ended with ${signal}.`);

// A running Keelson app would take the run over by itself.
const { result, usage } = await refund.restart(executionId);
console.log(`Refunded ${result?.refunded}, with ${usage.totalTokens} tokens.`);

await memory.close();
rmSync(folder, { recursive: true });
