import { DatasetStore } from "@keelson/evals";
import { defineCommand, EXIT } from "../command.ts";
import { projectFlags, storageOf, withProject } from "../project/load-project.ts";
import { type Cell, quote } from "../reports/report.ts";
import { toTerminal } from "../reports/to-terminal.ts";

export const datasetList = defineCommand({
  name: "eval dataset list",
  summary: "Lists stored datasets, or the versions of one.",
  operands: ["[NAME]"],
  flags: projectFlags,
  run: (flags, [only]) =>
    withProject(flags, async (project) => {
      const store = new DatasetStore(storageOf(project));
      if (only !== undefined) await store.get(only);
      const rows: Cell[][] = [];
      let cursor: string | undefined;
      do {
        const page = only === undefined ? await store.list({ cursor }) : await store.listVersions(only, { cursor });
        for (const { versionId, createdAt, itemCount, name, description } of "versions" in page
          ? page.versions
          : page.datasets)
          rows.push([
            quote(versionId),
            new Date(createdAt).toISOString(),
            String(itemCount),
            quote(name),
            quote(description),
          ]);
        cursor = page.cursor;
      } while (cursor);
      const columns = ["Version", "Created", "Items", "Name", "Description"];
      process.stdout.write(toTerminal([rows.length === 0 ? { line: ["There are no datasets."] } : { columns, rows }]));
      return EXIT.ok;
    }),
});
