import { execFileSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { databases } from "./databases.ts";
import { fillShop } from "./fill-shop.ts";
import { openShop } from "./open-shop.ts";

const [name, only] = process.argv.slice(2);
if (!/^format-\d+$/.test(name ?? "")) throw new Error("Name the new folder, such as format-2.");
const folder = join(import.meta.dirname, "..", name);

if (only) {
  const database = await databases[only]();
  await fillShop(await openShop(database, { writing: true }));
  await database.save(folder);
  // A shutdown would hand the unfinished work over, so each database has a process that just ends.
  await Promise.race([database.dispose(), new Promise((resolve) => setTimeout(resolve, 10_000))]);
  process.exit(0);
}

// This fails if the folder exists, which keeps a released fixture from being replaced.
mkdirSync(folder);
for (const database of Object.keys(databases))
  execFileSync(process.execPath, [import.meta.filename, name, database], { stdio: "inherit" });
