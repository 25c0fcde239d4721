import { join } from "node:path";
import { emptyProject, packages, run } from "./workspace.ts";

/** Packs every package once, and gives the checks each tarball's path by the package's short name. */
export async function setup({ provide }) {
  const project = emptyProject();
  const tarballs = {};
  for (const { name, folder, manifest } of packages) {
    tarballs[name] = join(project.folder, `keelson-${name}-${manifest.version}.tgz`);
    await run(folder, "pnpm", "pack", "--out", tarballs[name]);
  }
  provide("tarballs", tarballs);
  return project[Symbol.dispose];
}
