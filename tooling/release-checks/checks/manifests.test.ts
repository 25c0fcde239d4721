import { join } from "node:path";
import { describe, expect, inject, it } from "vitest";
import { packages, root, run } from "./workspace.ts";

const tool = (name, ...args) => run(root, join(import.meta.dirname, "../node_modules/.bin", name), ...args);

describe.each(packages.map(({ name }) => name))("the tarball of %s", (name) => {
  const tarball = () => inject("tarballs")[name];

  it("passes publint", async () => {
    expect(await tool("publint", "run", "--strict", tarball())).toContain("All good");
  });

  it("has types that resolve, by attw", async () => {
    await expect(tool("attw", "--profile", "esm-only", "--no-definitely-typed", tarball())).resolves.toContain(
      `@keelson/${name}`,
    );
  });

  it("has its README and licence, and no tests", async () => {
    const files = (await run(root, "tar", "-tzf", tarball())).split("\n");
    expect(files).toEqual(expect.arrayContaining(["package/README.md", "package/LICENSE"]));
    expect(files.filter((file) => /\.(test|fixture)\./.test(file))).toEqual([]);
  });
});
