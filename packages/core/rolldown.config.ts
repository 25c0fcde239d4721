import { defineConfig } from "rolldown";
import manifest from "./package.json" with { type: "json" };

// Core is hundreds of small files, and Node would load each of them at every cold start.
export default defineConfig({
  input: Object.values(manifest.exports).flatMap((entry) =>
    typeof entry === "string" ? [] : entry.default.replace(/^\.\/dist\/(.+)\.js$/, "./src/$1.ts"),
  ),
  external: /^[^./]/,
  platform: "neutral",
  output: { dir: "dist", cleanDir: true, chunkFileNames: "chunks/[name].js", minifyInternalExports: false },
});
