import { globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createMarkdownRenderer } from "vitepress";

export const root = join(import.meta.dirname, "../..");

export interface Page {
  /** From the repository's root. */
  path: string;
  anchors: string[];
  links: string[];
  /** The TypeScript blocks, each with the line of its opening fence. */
  samples: { line: number; code: string }[];
}

/** The manual and every README, parsed as the site parses them. */
export async function readPages(): Promise<Page[]> {
  const markdown = await createMarkdownRenderer(root, { html: false, highlight: (code) => code });
  const patterns = ["*.md", "website/docs/*.md", "{packages,examples,tooling}/*/README.md"];
  return globSync(patterns, { cwd: root }).map((path) => {
    const blocks = markdown.parse(readFileSync(join(root, path), "utf8"), {});
    const inline = blocks.flatMap((block) => block.children ?? []);
    return {
      path,
      anchors: blocks.flatMap((block) => (block.type === "heading_open" && block.attrGet("id")) || []),
      links: inline.flatMap((token) => token.attrGet("href") ?? token.attrGet("src") ?? []),
      samples: blocks
        .filter((block) => block.type === "fence" && /^(ts|typescript)\b/.test(block.info))
        .map((block) => ({ line: (block.map?.[0] ?? 0) + 1, code: block.content })),
    };
  });
}
