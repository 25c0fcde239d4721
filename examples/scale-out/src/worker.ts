import { startApp } from "./app.ts";

await startApp(4).ready;
process.send?.("ready");
