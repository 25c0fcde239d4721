// Copied into each subject's project, where that subject's packages resolve. Usage: run-job.mjs SUBJECT JOB
import { writeFileSync } from "node:fs";
import "./stay-local.mjs";
import { jobs } from "./jobs.mjs";

const [name, job] = process.argv.slice(2);
const subject = await import(`./subjects/${name}.mjs`);
writeFileSync("result.json", JSON.stringify((await jobs[job](subject, name)) ?? null));
// Some peers keep timers and connections open.
process.exit(0);
