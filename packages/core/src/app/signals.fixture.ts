import { setTimeout as sleep } from "node:timers/promises";
import { Keelson } from "../index.ts";

setInterval(() => {}, 1000);
const stopping = (ms) => ({ attach: () => [], stop: () => sleep(ms).then(() => console.log(`stopped ${ms}`)) });
const apps = [0, 50].map((ms) => new Keelson({ plugins: [stopping(ms)] }));
if (process.argv.includes("own-handler")) {
  process.once("SIGTERM", async () => {
    await Promise.all(apps.map((app) => app.shutdown()));
    await sleep(50);
    process.exit(7);
  });
}
console.log("ready");
