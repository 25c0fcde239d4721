import { DatasetStore } from "@keelson/evals";
import { defineCommand, EXIT, usageError } from "../command.ts";
import { plain } from "../output/plain.ts";
import { prepareOutput, STANDARD_OUTPUT, writeOutput } from "../output/write-output.ts";
import { projectFlags, storageOf, withProject } from "../project/load-project.ts";
import { toJson, toJsonLine } from "../reports/to-json.ts";

async function* toJsonLines(items: AsyncIterable<object>): AsyncGenerator<string> {
  for await (const item of items) yield `${toJsonLine(item)}\n`;
}

export const datasetPull = defineCommand({
  name: "eval dataset pull",
  summary: "Writes a stored dataset as JSON or JSON Lines.",
  flags: {
    name: { value: "NAME", help: "The dataset.", required: true },
    version: { value: "ID", help: "Default: the latest." },
    output: { value: "FILE", help: "A .json or .jsonl file. Default: JSON Lines on standard output." },
    ...projectFlags,
  },
  async run(flags) {
    const { name, output = STANDARD_OUTPUT } = flags;
    if (output !== STANDARD_OUTPUT && !/\.(jsonl?|ndjson)$/i.test(output))
      throw usageError("--output must end in .json or .jsonl. Other formats would lose the types of the values.");
    await prepareOutput(output);
    return withProject(flags, async (project) => {
      const store = new DatasetStore(storageOf(project));
      const { versionId, itemCount, description } = await store.get(name, { versionId: flags.version });
      const items = store.items(name, { versionId });
      await writeOutput(
        output,
        /\.json$/i.test(output) ? toJson({ name, versionId, description }, items) : toJsonLines(items),
      );
      if (output !== STANDARD_OUTPUT)
        console.log(`Wrote version ${versionId} to ${plain(output)}. Items: ${itemCount}.`);
      return EXIT.ok;
    });
  },
});
