import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, it, onTestFinished } from "vitest";
import { typeErrorsIn } from "../../scripts/type-errors.ts";
import { readPages, root } from "./read-pages.ts";

/** Each sample becomes a module whose name and line numbers are its page's. */
function errorsIn(pages) {
  const folder = mkdtempSync(join(root, "website/.samples-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const imports = pages.flatMap(({ path, samples }) =>
    samples.map(({ line, code }) => {
      const name = `${path.replaceAll("/", "_")}.${line}.ts`;
      writeFileSync(join(folder, name), `${"\n".repeat(line)}${code}\nexport {};`);
      return `import "./${name}";`;
    }),
  );
  writeFileSync(join(folder, "all.ts"), imports.join("\n"));
  return typeErrorsIn(pathToFileURL(join(folder, "all.ts")));
}

it("compiles every TypeScript sample in the manual and the READMEs", async () => {
  const pages = await readPages();
  expect(pages.flatMap((page) => page.samples).length).toBeGreaterThan(50);
  expect(errorsIn(pages)).toBe("");
});

it("names the page and line of a sample that does not compile", () => {
  const samples = [{ line: 7, code: 'import { Agent } from "@keelson/core";\nnew Agent({ name: 1 });' }];
  expect(errorsIn([{ path: "docs/page.md", samples }])).toContain("docs_page.md.7.ts(9,");
});
