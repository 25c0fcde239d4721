import { KeelsonError } from "@keelson/core";

export interface Flag {
  /** What the help calls its value, such as `FILE`. A flag with none is a switch. */
  value?: string;
  help: string;
  required?: true;
  repeatable?: true;
}

type Flags = Record<string, Flag>;

export type FlagValues<Given extends Flags> = {
  [Name in keyof Given]: Given[Name] extends { repeatable: true }
    ? string[] | undefined
    : Given[Name] extends { required: true }
      ? string
      : Given[Name] extends { value: string }
        ? string | undefined
        : boolean | undefined;
};

export const EXIT = { ok: 0, gateFailed: 1, error: 2, interrupted: 130 } as const;

export interface Command<Given extends Flags = Flags> {
  /** The words that choose it, such as `eval run`. */
  name: string;
  summary: string;
  /** The names of its arguments. One in brackets may be left out. */
  operands?: string[];
  flags: Given;
  /** Resolves to the exit code. */
  run(flags: FlagValues<Given>, operands: string[]): Promise<number>;
}

export function defineCommand<const Given extends Flags>(command: Command<Given>): Command {
  return command as unknown as Command;
}

export const usageError = (message: string) => new KeelsonError("USAGE_INVALID", message);

export function wholeNumber(flag: string, text: string | undefined, minimum = 1): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d{1,15}$/.test(text) && Number(text) >= minimum) return Number(text);
  throw usageError(`--${flag} must be a whole number of at least ${minimum}, not "${text}".`);
}
