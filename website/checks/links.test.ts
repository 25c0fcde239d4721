import { existsSync, globSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { expect, it } from "vitest";
import { contents } from "../docs/.vitepress/contents.ts";
import { readPages, root } from "./read-pages.ts";

const pages = await readPages();

function leadsSomewhere(from, link) {
  const [file, anchor] = decodeURI(link).split("#");
  const path = file ? join(dirname(from), file) : from;
  return anchor ? pages.find((page) => page.path === path)?.anchors.includes(anchor) : existsSync(join(root, path));
}

it("has no link to a missing file or heading", () => {
  const local = pages.flatMap(({ path, links }) =>
    links.filter((link) => !/^\w+:/.test(link)).map((link) => [path, link]),
  );
  expect(local.length).toBeGreaterThan(50);
  expect(local.filter(([path, link]) => !leadsSomewhere(path, link))).toEqual([]);
});

it("lists every page in the site's contents", () => {
  const written = globSync("website/docs/*.md", { cwd: root }).map((path) => basename(path, ".md"));
  expect(Object.values(contents).flat().sort()).toEqual(written.sort());
});

it("has a README in every package, and a test in every example", () => {
  const lacks = (pattern) => (folder) => globSync(pattern, { cwd: join(root, folder) }).length === 0;
  expect(globSync("packages/*", { cwd: root }).filter(lacks("README.md"))).toEqual([]);
  expect(globSync("examples/*", { cwd: root }).filter(lacks("src/**/*.test.ts"))).toEqual([]);
});
