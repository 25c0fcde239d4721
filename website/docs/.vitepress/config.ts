import { readFileSync } from "node:fs";
import { defineConfig } from "vitepress";
import { contents } from "./contents.ts";

function entryFor(page: string) {
  const markdown = readFileSync(new URL(`../${page}.md`, import.meta.url), "utf8");
  return { text: /^# (.+)/m.exec(markdown)?.[1] ?? page, link: page === "index" ? "/" : `/${page}` };
}

export default defineConfig({
  title: "Keelson",
  description: "A TypeScript framework for AI agents that survive production.",
  outDir: "../dist",
  cacheDir: "../node_modules/.vitepress",
  markdown: {
    // The pages are plain Markdown, which reads the same in the repository: `<T>` and `{{name}}` stay text.
    html: false,
    config(markdown) {
      markdown.renderer.rules.code_inline = (tokens, index) =>
        `<code v-pre>${markdown.utils.escapeHtml(tokens[index]?.content ?? "")}</code>`;
    },
  },
  themeConfig: {
    search: { provider: "local" },
    outline: [2, 3],
    sidebar: Object.entries(contents).map(([text, pages]) => ({ text, items: pages.map(entryFor) })),
  },
});
