import { cpSync, globSync, readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, inject, it } from "vitest";
import { emptyProject, npmInstall, packages, program, root, run } from "./workspace.ts";

const MAIN_JOB = ["core", "sql-store", "libsql-memory", "server-core", "server-hono", "a2a-server"];
const files = { "main.js": program("main-job.js"), "counting-agent.js": program("counting-agent.js") };

/** Each answer counts the conversation's messages, so the second run shows that the first was stored. */
async function expectMainJob(folder) {
  expect(await run(folder, process.execPath, "main.js")).toBe("sum 2\nsum 3\n");
  expect(await run(folder, process.execPath, "main.js")).toBe("sum 4\nsum 5\n");
}

it.each(["zod@4", "zod@3.25"])("runs the main job from tarballs, with npm and %s", async (zod) => {
  using project = emptyProject(files);
  await npmInstall(project.folder, ...MAIN_JOB.map((name) => inject("tarballs")[name]), zod);
  await expectMainJob(project.folder);
});

it("runs the main job from a git URL, with pnpm", async () => {
  // A repository of the working tree as it stands, so that changes which are not committed are checked too.
  using repository = emptyProject();
  const tracked = (await run(root, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard")).split("\0");
  for (const path of tracked)
    if (statSync(join(root, path), { throwIfNoEntry: false })?.isFile())
      cpSync(join(root, path), join(repository.folder, path));
  const git = (...args) =>
    run(repository.folder, "git", "-c", "user.name=Keelson", "-c", "user.email=keelson@example.com", ...args);
  await git("init", "--quiet");
  await git("add", "--all");
  await git("commit", "--quiet", "--no-gpg-sign", "--message", "Snapshot");

  const url = `git+${pathToFileURL(repository.folder)}`;
  const allowBuilds = `allowBuilds:\n${MAIN_JOB.map((name) => `  "@keelson/${name}@${url}": true\n`).join("")}`;
  using project = emptyProject({ ...files, "pnpm-workspace.yaml": allowBuilds });
  await run(project.folder, "pnpm", "add", ...MAIN_JOB.map((name) => `${url}#path:packages/${name}`), "zod");
  await expectMainJob(project.folder);
});

it("installs the app that keelson init makes, and passes its test", async () => {
  using project = emptyProject();
  const tarballs = inject("tarballs");
  await npmInstall(project.folder, tarballs.cli, tarballs.evals, tarballs.core, "zod");
  await run(project.folder, "npx", "--no", "keelson", "init", "app", "--tarballs", dirname(tarballs.cli));
  const app = join(project.folder, "app");
  await npmInstall(app);
  await run(app, "npm", "run", "typecheck");
  expect(await run(app, "npm", "test")).toMatch(/pass 1\n.* fail 0/);
});

it("keeps core, with ai and zod, within 16 packages and 35 MB", async () => {
  using project = emptyProject();
  await npmInstall(project.folder, inject("tarballs").core, "ai", "zod");
  const installed = Object.keys(
    JSON.parse(readFileSync(join(project.folder, "package-lock.json"), "utf8")).packages,
  ).filter(Boolean);
  const sizes = globSync("node_modules/**", { cwd: project.folder }).map((path) =>
    statSync(join(project.folder, path)),
  );
  const megabytes = sizes.reduce((sum, entry) => sum + (entry.isFile() ? entry.size : 0), 0) / 1e6;
  console.log(`Core installs ${installed.length} packages and ${megabytes.toFixed(1)} MB.`);
  expect(installed.length).toBeLessThanOrEqual(16);
  expect(megabytes).toBeLessThanOrEqual(35);
});

it("loads every entry point from its tarball", async () => {
  const specifiers = packages.flatMap(({ manifest, entries }) =>
    entries.map(([path]) => manifest.name + path.slice(1)),
  );
  using project = emptyProject({
    "main.js": `for (const name of ${JSON.stringify(specifiers)}) console.log((await import(name)) && name);`,
  });
  const optionalPeers = packages.flatMap(({ manifest }) =>
    Object.keys(manifest.peerDependenciesMeta ?? {}).map((name) => `${name}@${manifest.peerDependencies[name]}`),
  );
  await npmInstall(
    project.folder,
    "--ignore-scripts",
    ...Object.values(inject("tarballs")),
    ...optionalPeers.filter((name) => !name.startsWith("@keelson/")),
  );
  expect((await run(project.folder, process.execPath, "main.js")).trim().split("\n")).toEqual(specifiers);
});
