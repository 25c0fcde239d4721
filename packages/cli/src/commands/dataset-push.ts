import { parse } from "node:path";
import { DatasetStore, readDatasetFile } from "@keelson/evals";
import { defineCommand, EXIT } from "../command.ts";
import { plain } from "../output/plain.ts";
import { datasetFileFlags, fileOptionsOf } from "../project/dataset-flags.ts";
import { projectFlags, storageOf, withProject } from "../project/load-project.ts";

export const datasetPush = defineCommand({
  name: "eval dataset push",
  summary: "Stores a JSON, JSON Lines or CSV file as a dataset's latest version.",
  flags: {
    file: { value: "FILE", help: "The file to read.", required: true },
    name: { value: "NAME", help: "Default: the file's name without its extension." },
    description: { value: "TEXT", help: "What this version is." },
    ...datasetFileFlags,
    ...projectFlags,
  },
  run: (flags) =>
    withProject(flags, async (project) => {
      const { file, name = parse(file).name, description } = flags;
      const items = readDatasetFile(file, fileOptionsOf(flags));
      const { versionId, itemCount } = await new DatasetStore(storageOf(project)).push(name, items, { description });
      console.log(`Dataset ${plain(name)} is at version ${versionId}. Items: ${itemCount}.`);
      return EXIT.ok;
    }),
});
