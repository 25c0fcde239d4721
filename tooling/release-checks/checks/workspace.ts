import { execFile } from "node:child_process";
import { globSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { promisify } from "node:util";

export const root = join(import.meta.dirname, "../../..");

export const packages = globSync("packages/*/package.json", { cwd: root })
  .sort()
  .map((path) => {
    const manifest = JSON.parse(readFileSync(join(root, path), "utf8"));
    const entries = Object.entries(manifest.exports).filter(([, target]) => target.types);
    return { manifest, entries, folder: join(root, dirname(path)), name: manifest.name.replace("@keelson/", "") };
  });

/** Resolves to the command's output, or rejects with all of it. */
export async function run(cwd, command, ...args) {
  // A package manager that runs this check passes its own project's settings down in these.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(package|lifecycle|command)|npm_config_(local_prefix|user_agent)|INIT_CWD|NODE_PATH)/i.test(name),
    ),
  );
  try {
    return (await promisify(execFile)(command, args, { cwd, env, maxBuffer: 2 ** 26 })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

/** A new project outside the checkout. */
export function emptyProject(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "keelson-release-"));
  for (const [name, text] of Object.entries({ "package.json": '{ "private": true, "type": "module" }', ...files })) {
    writeFileSync(join(folder, name), text);
  }
  return { folder, [Symbol.dispose]: () => rmSync(folder, { recursive: true, force: true }) };
}

export const npmInstall = (folder, ...specifiers) =>
  run(folder, "npm", "install", "--no-audit", "--no-fund", ...specifiers);

export const program = (name) => readFileSync(join(import.meta.dirname, "programs", name), "utf8");
