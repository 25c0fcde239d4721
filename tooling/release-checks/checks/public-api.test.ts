import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { expect, it } from "vitest";
import { emptyProject, packages } from "./workspace.ts";

/** Every exported declaration, and the unexported types that those mention. */
function reportOf(folder, declarations) {
  using scratch = emptyProject();
  const entry = join(folder, declarations);
  const silent = { default: { logLevel: "none" } };
  const configObject = {
    projectFolder: folder,
    mainEntryPointFilePath: entry,
    newlineKind: "lf",
    compiler: {
      overrideTsconfig: {
        files: [entry],
        compilerOptions: { module: "nodenext", target: "esnext", strict: true, skipLibCheck: true, types: ["node"] },
      },
    },
    apiReport: {
      enabled: true,
      includeForgottenExports: true,
      reportFileName: "report",
      reportFolder: scratch.folder,
      reportTempFolder: scratch.folder,
    },
    messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
  };
  const config = ExtractorConfig.prepare({ configObject, packageJsonFullPath: join(folder, "package.json") });
  Extractor.invoke(config, {
    localBuild: true,
    messageCallback: (message) => Object.assign(message, { handled: message.logLevel !== "error" }),
  });
  const [, code] = /```ts\n(.*)```/s.exec(readFileSync(join(scratch.folder, "report.api.md"), "utf8"));
  return `${code
    .replace(/^\s*\/\/.*\n/gm, "")
    .replace(/\n{2,}/g, "\n")
    .trim()}\n`;
}

const entries = packages.flatMap(({ name, folder, entries }) =>
  entries.map(([path, { types }]) => [name + path.slice(1).replaceAll("/", "."), folder, types]),
);

it.each(entries)("the public API of %s is the one in its report", async (name, folder, types) => {
  await expect(reportOf(folder, types)).toMatchFileSnapshot(`../api/${name}.txt`);
});
