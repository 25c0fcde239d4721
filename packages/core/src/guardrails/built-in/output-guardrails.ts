import { checkChoice } from "../../errors/check-choice.ts";
import { createOutputGuardrail, type GuardrailInfo, type OutputGuardrailDefinition } from "../guardrail.ts";
import { mapStrings, stringsIn } from "../map-strings.ts";
import { bannedWords } from "./banned-words.ts";
import { checkMaxCharacters, createTruncator } from "./length-limit.ts";
import { emails, longNumbers, phoneNumbers } from "./personal-data.ts";
import { createRedactor, type Redaction, redact, type TextFilter } from "./redactor.ts";

export interface RedactorGuardrailOptions extends GuardrailInfo {
  replacement?: string;
}

export interface SensitiveNumberGuardrailOptions extends RedactorGuardrailOptions {
  /** Default: 4. */
  minimumDigits?: number;
}

export interface ProfanityGuardrailOptions extends RedactorGuardrailOptions {
  /** Replaces the built-in English list. */
  bannedWords?: readonly string[];
  /** Default: `redact`. */
  mode?: "redact" | "block";
}

export interface MaxLengthGuardrailOptions extends GuardrailInfo {
  maxCharacters: number;
  /** Default: `truncate`. */
  mode?: "truncate" | "block";
}

/** Redacts what it finds or, given a `refusal`, blocks with that message. */
function finding<T>(info: GuardrailInfo, redaction: Redaction, refusal?: string): OutputGuardrailDefinition<T> {
  return createOutputGuardrail({
    ...info,
    handler({ output }) {
      if (refusal)
        return { pass: !stringsIn(output).some((text) => text.search(redaction.pattern) >= 0), message: refusal };
      const modifiedOutput = mapStrings(output, (text) => redact(redaction, text));
      return modifiedOutput === output ? { pass: true } : { pass: true, action: "modify", modifiedOutput };
    },
    streamHandler({ part, state, abort }) {
      if (part.type !== "text-delta" && part.type !== "text-end") return part;
      const key = `block:${part.id}`;
      state[key] ??= createRedactor(refusal ? { ...redaction, replace: () => abort(refusal) } : redaction);
      const filter = state[key] as TextFilter;
      if (part.type === "text-delta") return { ...part, text: filter(part.text, false) };
      delete state[key];
      return [{ type: "text-delta", id: part.id, text: filter("", true) }, part];
    },
  });
}

/** Replaces each run of `minimumDigits` or more digits. */
export function createSensitiveNumberGuardrail<T = string>(
  options: SensitiveNumberGuardrailOptions = {},
): OutputGuardrailDefinition<T> {
  const { minimumDigits, replacement, ...info } = options;
  return finding({ id: "sensitive-number", ...info }, longNumbers(minimumDigits, replacement));
}

export function createEmailRedactorGuardrail<T = string>(
  options: RedactorGuardrailOptions = {},
): OutputGuardrailDefinition<T> {
  const { replacement, ...info } = options;
  return finding({ id: "email-redactor", ...info }, emails(replacement));
}

export function createPhoneNumberGuardrail<T = string>(
  options: RedactorGuardrailOptions = {},
): OutputGuardrailDefinition<T> {
  const { replacement, ...info } = options;
  return finding({ id: "phone-number", ...info }, phoneNumbers(replacement));
}

export function createProfanityGuardrail<T = string>(
  options: ProfanityGuardrailOptions = {},
): OutputGuardrailDefinition<T> {
  const { bannedWords: words, replacement, mode, ...info } = options;
  checkChoice("mode", mode, ["redact", "block"]);
  const refusal = mode === "block" ? "The output contains profanity." : undefined;
  return finding({ id: "profanity", ...info }, bannedWords(words, replacement), refusal);
}

export function createMaxLengthGuardrail<T = string>(options: MaxLengthGuardrailOptions): OutputGuardrailDefinition<T> {
  const { maxCharacters, mode, ...info } = options;
  checkMaxCharacters(maxCharacters);
  checkChoice("mode", mode, ["truncate", "block"]);
  const message = `The output is longer than ${maxCharacters} characters.`;
  return createOutputGuardrail({
    id: "max-length",
    ...info,
    handler({ output }) {
      const modifiedOutput = mapStrings(output, (text) => createTruncator(maxCharacters)(text));
      if (modifiedOutput === output) return { pass: true };
      return mode === "block" ? { pass: false, message } : { pass: true, action: "modify", modifiedOutput };
    },
    streamHandler({ part, state, abort }) {
      if (part.type !== "text-delta") return part;
      state.truncate ??= createTruncator(maxCharacters);
      const text = (state.truncate as TextFilter)(part.text, false);
      return mode === "block" && text !== part.text ? abort(message) : { ...part, text };
    },
  });
}
