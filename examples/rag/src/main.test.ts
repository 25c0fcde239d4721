import { execFileSync } from "node:child_process";
import { expect, it } from "vitest";

const ask = (...question) =>
  execFileSync(process.execPath, ["main.ts", ...question], { cwd: import.meta.dirname, encoding: "utf8" });

it("answers from the manual, and names its sources", () => {
  const output = ask("What does TableChunker do with a CSV that has semicolons?");
  expect(output).toContain("A CSV may use commas, semicolons, tabs or `|`");
  expect(output).toContain("Source 1: chunking.md > Chunking > Chunkers > Tables");
});

it("says so when the manual has nothing", () => {
  expect(ask("xylophones")).toBe("xylophones\n\nThe manual does not say.\n\n");
});
