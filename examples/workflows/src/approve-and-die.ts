import { writeSync } from "node:fs";
import { Memory } from "@keelson/core";
import { LibSQLMemoryAdapter } from "@keelson/libsql-memory";
import { defineRefund } from "./refund.ts";

const [url = "", executionId = ""] = process.argv.slice(2);

const refund = defineRefund(new Memory({ storage: new LibSQLMemoryAdapter({ url }) }), (name, key) => {
  writeSync(1, `The second process pays for the ${name} (${key}).\n`);
  if (name === "lamp") process.kill(process.pid, "SIGKILL");
});

await refund.resume(executionId, { approved: true });
