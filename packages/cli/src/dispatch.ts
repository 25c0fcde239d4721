import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { messageOf } from "@keelson/core/adapter";
import { type Command, EXIT, usageError } from "./command.ts";
import { table } from "./output/table.ts";

function helpFor({ name, summary, operands = [], flags }: Command): string {
  const rows = Object.entries(flags).map(([flag, { value = "", help, required }]) => [
    `--${flag} ${value}`,
    required ? `${help} Required.` : help,
  ]);
  return [`Usage: ${["keelson", name, ...operands].join(" ")} [flags]`, "", summary, "", ...table(rows)].join("\n");
}

function overview(commands: Command[]): string {
  const rows = commands.map(({ name, summary }) => [name, summary]);
  return ["Usage: keelson COMMAND [flags]", "", ...table(rows), "", "Add --help to a command for its flags."].join(
    "\n",
  );
}

function parse({ name, flags, operands = [] }: Command, args: string[]) {
  const options = Object.fromEntries(
    Object.entries(flags).map(([flag, { value, repeatable = false }]) => [
      flag,
      { type: value ? "string" : "boolean", multiple: repeatable } as const,
    ]),
  );
  try {
    const { values, positionals } = parseArgs({ args, options, allowPositionals: operands.length > 0 });
    const missing = Object.keys(flags).find((flag) => flags[flag]?.required && !values[flag]);
    if (missing) throw new Error(`--${missing} is required.`);
    if (
      positionals.length > operands.length ||
      positionals.length < operands.filter((operand) => !operand.startsWith("[")).length
    )
      throw new Error(`Expected ${operands.join(" ")}.`);
    return { values, positionals };
  } catch (error) {
    throw usageError(`${messageOf(error).split(/\.\s|\.$/)[0]}. See: keelson ${name} --help`);
  }
}

/** Runs the command that the arguments name, and resolves to the exit code. */
export async function dispatch(commands: Command[], args: string[]): Promise<number> {
  if (args[0] === "--version") {
    console.log(JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8")).version);
    return EXIT.ok;
  }
  const wantsHelp = args.includes("--help") || args.includes("-h");
  const command = commands.find(({ name }) => name.split(" ").every((word, index) => args[index] === word));
  if (wantsHelp || args.length === 0) {
    console.log(command ? helpFor(command) : overview(commands));
    return EXIT.ok;
  }
  if (!command)
    throw usageError(`There is no such command. Use one of: ${commands.map(({ name }) => name).join(", ")}.`);
  const { values, positionals } = parse(command, args.slice(command.name.split(" ").length));
  return command.run(values as never, positionals);
}
