export { type ConsolePlugin, consolePlugin } from "./console-plugin.ts";
