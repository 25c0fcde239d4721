import { setTimeout as sleep } from "node:timers/promises";
import { BullMQDispatcher } from "@keelson/bullmq";
import { createWorkflowChain, Keelson, Memory } from "@keelson/core";
import { PostgreSQLMemoryAdapter } from "@keelson/postgres-memory";
import { z } from "zod";

const { DATABASE_URL: connection, REDIS_URL: url } = process.env;
if (!connection || !url) throw new Error("Set DATABASE_URL to a Postgres, and REDIS_URL to a Redis.");
const storage = new PostgreSQLMemoryAdapter({ connection, schema: "keelson_example" });

export const order = createWorkflowChain({ id: "order", input: z.object({ number: z.number() }), leaseMs: 2000 })
  .andThen({
    id: "charge",
    execute: async ({ data, idempotencyKey }) => {
      process.send?.("charging");
      // Stands for a payment service, which would use the key to drop a repeated request.
      await sleep(100);
      return { ...data, receipt: idempotencyKey };
    },
  })
  .andSleep({ id: "cooling-off", duration: 500 })
  .andThen({ id: "ship", execute: ({ data }) => `Order ${data.number} is shipped.` });

/** Every process is the same app. Only the number of runs that it takes from the queue differs. */
export function startApp(concurrency: number): Keelson {
  const dispatcher = new BullMQDispatcher({ url, prefix: "keelson-example", concurrency, sweepMs: 1000 });
  return new Keelson({ workflows: { order }, memory: new Memory({ storage }), dispatcher });
}
