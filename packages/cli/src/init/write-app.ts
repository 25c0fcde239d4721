import { lstatSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { KeelsonError } from "@keelson/core";
import { messageOf } from "@keelson/core/adapter";
import type { AppFiles } from "./plan-app.ts";

/** Never replaces a file. If one is in the way, nothing is written. */
export function writeApp(folder: string, files: AppFiles): void {
  try {
    const inTheWay = [...files.keys()].filter((path) => lstatSync(join(folder, path), { throwIfNoEntry: false }));
    if (inTheWay.length > 0) throw new Error(`it already has ${inTheWay.sort().join(", ")}. Choose another folder.`);
    for (const path of files.keys()) mkdirSync(dirname(join(folder, path)), { recursive: true });
    for (const [path, content] of files)
      writeFileSync(join(folder, path), content, { flag: "wx", mode: path === ".env" ? 0o600 : undefined });
  } catch (cause) {
    throw new KeelsonError("INIT_FAILED", `No app was made in ${folder}: ${messageOf(cause)}`, { cause });
  }
}
