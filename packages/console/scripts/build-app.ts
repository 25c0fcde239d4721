// Builds the browser app into dist/built-files.js. As a module, it survives a user's bundler and needs no file system.
import { createHash } from "node:crypto";
import { globSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "rolldown";

const root = join(import.meta.dirname, "..");
const read = (path: string) => readFileSync(join(root, path));
const font = "node_modules/@fontsource-variable/inter";

const { output } = await build({
  input: join(root, "app/main.tsx"),
  platform: "browser",
  output: { minify: true },
  write: false,
});
const [{ code, moduleIds }] = output;

function licences(): string {
  const bundled = moduleIds.flatMap((id) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0] ?? []);
  const notices = [...new Set([...bundled, join(root, font)])].map((folder) => {
    const { name } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const [file] = globSync("LICEN[SC]E*", { cwd: folder });
    if (!file) throw new Error(`${name} is bundled, and has no licence file to ship with it.`);
    return `# ${name}\n\n${readFileSync(join(folder, file), "utf8")}`;
  });
  return notices.sort().join("\n\n");
}

function entry(type: string, content: string | Buffer) {
  const etag = `"${createHash("sha256").update(content).digest("base64url").slice(0, 22)}"`;
  if (typeof content === "string") return { type: `${type}; charset=utf-8`, etag, text: content };
  return { type, etag, base64: content.toString("base64") };
}

const styles = globSync("app/styles/*.css", { cwd: root }).sort().map(read);
const files = {
  "app.js": entry("text/javascript", code),
  "app.css": entry("text/css", styles.join("\n").replace(/^ +/gm, "")),
  "icon.svg": entry("image/svg+xml", String(read("app/icon.svg"))),
  "inter.woff2": entry("font/woff2", read(`${font}/files/inter-latin-wght-normal.woff2`)),
  "licenses.txt": entry("text/plain", licences()),
};
writeFileSync(
  join(root, "dist/built-files.js"),
  `export const files = new Map(${JSON.stringify(Object.entries(files))});\n`,
);
