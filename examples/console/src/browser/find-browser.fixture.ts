import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const folders = process.env.PATH?.split(delimiter) ?? [];
const onPath = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
  folders.map((folder) => join(folder, name)),
);

export const browserPath = process.env.CHROMIUM_PATH || onPath.find(existsSync);

/** One test file calls this, so that the reason for skipped suites is given once. */
export function reportMissingBrowser() {
  if (browserPath) return;
  const advice = "install chromium, or set CHROMIUM_PATH";
  if (process.env.KEELSON_REQUIRE_BROWSER) throw new Error(`The browser tests may not be skipped here: ${advice}.`);
  console.warn(`Skipping the browser tests: ${advice}.`);
}
