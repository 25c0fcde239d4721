import { InMemoryStorageAdapter } from "@keelson/core";
import { runExperiment } from "@keelson/evals";
import { supportExperiment } from "./support.experiment.ts";
import { prompts } from "./support-agent.ts";

// With a database's adapter, the history of runs outlasts the process.
const storage = new InMemoryStorageAdapter();

for (const [name, instructions] of Object.entries(prompts)) {
  const { summary, comparison } = await runExperiment(supportExperiment(instructions), {
    storage,
    baseline: "last-passed",
    concurrency: 4,
  });
  console.log(`The ${name} prompt ${summary.passed ? "may ship" : "is blocked"}.`);
  for (const { label, passed } of summary.criteria) console.log(`  ${passed ? "pass" : "FAIL"} ${label}`);
  for (const { itemId, baseline, candidate } of comparison?.regressed ?? [])
    console.log(`  ${itemId}: "${baseline.output}" became "${candidate.output}"`);
}
