import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const OPTIONS =
  "--ignoreConfig --noEmit --strict --skipLibCheck --allowImportingTsExtensions --module nodenext --target esnext --lib esnext --types node";

/** For type tests: what the compiler says about one file and its imports. Empty if it compiles. */
export function typeErrorsIn(file: URL): string {
  const tsc = `${root}node_modules/typescript/bin/tsc`;
  const run = spawnSync(process.execPath, [tsc, ...OPTIONS.split(" "), fileURLToPath(file)], {
    cwd: root,
    encoding: "utf8",
  });
  return run.status === 0 ? "" : `${run.stdout}${run.stderr}exit status ${run.status}`;
}
