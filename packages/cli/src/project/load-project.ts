import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { parseEnv } from "node:util";
import { KeelsonError, type StorageAdapter } from "@keelson/core";
import { decodeText } from "@keelson/core/text";
import type { Experiment } from "@keelson/evals";
import { createJiti } from "jiti";
import { type FlagValues, usageError } from "../command.ts";

export const projectFlags = {
  experiment: { value: "FILE", help: "An experiment, whose storage is used." },
  config: { value: "FILE", help: "A module that exports storage. Default: keelson.config.ts." },
  dotenv: { value: "FILE", help: "Variables to load first. Default: .env." },
} as const;

export type ProjectFlags = FlagValues<typeof projectFlags>;

export interface Project {
  experiment?: Experiment<unknown>;
  storage?: StorageAdapter;
}

const CONFIG_FILES = ["ts", "mts", "js", "mjs"].map((extension) => `keelson.config.${extension}`);

export function existing(path: string): string {
  if (existsSync(path)) return resolve(path);
  throw new KeelsonError("FILE_NOT_FOUND", `There is no file ${resolve(path)}.`);
}

/** Variables that are already set win. */
function loadEnvironment(path: string | undefined): void {
  if (path === undefined && !existsSync(".env")) return;
  const name = existing(path ?? ".env");
  for (const [key, value] of Object.entries(parseEnv(decodeText(readFileSync(name), { name }))))
    process.env[key] ??= value;
}

/** A module's default export, then the others. */
type Load = (path: string) => Promise<{ default?: unknown; [name: string]: unknown }>;

async function loadExperiment(load: Load, path: string): Promise<Experiment<unknown>> {
  const exported = await load(path);
  const isExperiment = (value: unknown): value is Experiment<unknown> => Object(value).kind === "keelson.experiment";
  const [only, another] = isExperiment(exported.default)
    ? [exported.default]
    : Object.values(exported).filter(isExperiment);
  if (only && !another) return only;
  throw usageError(`${path} must have one experiment as its default export: export default createExperiment({ ... }).`);
}

async function loadStorage(load: Load, path: string): Promise<StorageAdapter> {
  const exported = await load(path);
  const holders = [exported, exported.memory, exported.default].map(Object);
  const storage = holders.map((holder) => holder.storage).find((found) => found?.records);
  if (storage) return storage;
  throw usageError(`${path} must export a storage adapter as storage, or a Memory as memory.`);
}

/** Loads `.env` and the project's TypeScript, runs `work`, and closes the storage. */
export async function withProject<T>(flags: ProjectFlags, work: (project: Project) => Promise<T>): Promise<T> {
  loadEnvironment(flags.dotenv);
  const jiti = createJiti(resolve("package.json"), { fsCache: false, interopDefault: false, tsconfigPaths: true });
  const load: Load = (path) => jiti.import(existing(path));
  const experiment = flags.experiment === undefined ? undefined : await loadExperiment(load, flags.experiment);
  const own = experiment?.config.storage;
  const config = flags.config ?? (own ? undefined : CONFIG_FILES.find((file) => existsSync(file)));
  const storage = config === undefined ? own : await loadStorage(load, config);
  try {
    return await work({ experiment, storage });
  } finally {
    for (const opened of new Set([storage, own])) await opened?.close();
  }
}

export function storageOf({ storage }: Project): StorageAdapter {
  if (storage) return storage;
  throw new KeelsonError(
    "STORAGE_MISSING",
    "This needs a storage. Export one as storage from keelson.config.ts, or pass --config, or --experiment with an experiment that has one.",
  );
}
