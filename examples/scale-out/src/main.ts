import { fork } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { order, startApp } from "./app.ts";

const app = startApp(0);
await app.ready;
const workers = [1, 2, 3].map(() => fork(join(import.meta.dirname, "worker.ts")));
await Promise.all(workers.map((worker) => once(worker, "message")));

// The first worker to report a charge dies in the middle of it.
const firstToCharge = Promise.race(workers.map((worker) => once(worker, "message").then(() => worker)));
const killed = firstToCharge.then((worker) => worker.kill("SIGKILL"));

const started = await Promise.all(Array.from({ length: 30 }, (_, number) => order.startAsync({ number })));
console.log(`Queued ${started.length} orders.`);
await killed;
console.log("Killed a worker.");

let shipped = 0;
for (const { executionId } of started) {
  for await (const event of order.follow(executionId)) if (event.type === "workflow-complete") shipped++;
  await order.deleteRun(executionId);
}
console.log(`Shipped ${shipped} orders.`);

const survivors = workers.filter((worker) => !worker.killed);
for (const worker of survivors) worker.kill("SIGTERM");
await Promise.all([app.shutdown(), ...survivors.map((worker) => once(worker, "exit"))]);
