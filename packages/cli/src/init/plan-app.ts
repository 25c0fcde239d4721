import { existsSync, globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { usageError } from "../command.ts";
import { type Answers, type Question, questions, topics } from "./choices.ts";

const templates = fileURLToPath(new URL("../../templates", import.meta.url));
const own: { version: string; devDependencies: Record<string, string> } = JSON.parse(
  readFileSync(new URL("../../package.json", import.meta.url), "utf8"),
);

const TO_RUN = [
  "@keelson/a2a-server",
  "@keelson/console",
  "@keelson/core",
  "@keelson/observability",
  "@keelson/server-core",
  "ai",
  "zod",
];
const TO_DEVELOP = ["@keelson/testing", "@types/node", "typescript"];
const RUN = "--env-file-if-exists=.env src/main.ts";

export type AppFiles = Map<string, string | Buffer>;

/** Every file of a new app, by its path. With `tarballs`, the app takes Keelson's packages from copies of those. */
export function planApp(name: string, answers: Answers, tarballs?: string): AppFiles {
  const files: AppFiles = new Map();
  const common = join(templates, "app");
  for (const path of globSync("**/*.*", { cwd: common })) files.set(path, readFileSync(join(common, path)));
  const chosen = topics.flatMap((topic) => {
    const { file, choices }: Question = questions[topic];
    files.set(file, readFileSync(join(templates, topic, `${answers[topic]}.ts`)));
    return choices[answers[topic]] ?? [];
  });

  const specifierOf = (dependency: string) => {
    // Other libraries get the versions that this package's tests run the templates with.
    if (!dependency.startsWith("@keelson/")) return own.devDependencies[dependency];
    if (tarballs === undefined) return `^${own.version}`;
    const tarball = `${dependency.replace("@keelson/", "keelson-")}-${own.version}.tgz`;
    if (!existsSync(join(tarballs, tarball)))
      throw usageError(`--tarballs names ${tarballs}, which has no ${tarball}.`);
    files.set(`vendor/${tarball}`, readFileSync(join(tarballs, tarball)));
    return `file:vendor/${tarball}`;
  };
  const list = (names: string[]) => Object.fromEntries(names.toSorted().map((each) => [each, specifierOf(each)]));
  const toRun = [...TO_RUN, ...chosen.flatMap((choice) => choice.packages)];
  const manifest = {
    name,
    private: true,
    type: "module",
    engines: { node: ">=22.18" },
    scripts: { start: `node ${RUN}`, dev: `node --watch-path=src ${RUN}`, test: "node --test", typecheck: "tsc" },
    dependencies: list(toRun),
    devDependencies: list(TO_DEVELOP.filter((each) => !toRun.includes(each))),
  };
  const variables = [...chosen.flatMap((choice) => choice.variables ?? []), "PORT=3141", "LISTEN_ON=127.0.0.1"];
  return files
    .set("package.json", `${JSON.stringify(manifest, null, 2)}\n`)
    .set(".env", `${variables.join("\n")}\n`)
    .set(".gitignore", "node_modules/\n.env\n.keelson/\n");
}
