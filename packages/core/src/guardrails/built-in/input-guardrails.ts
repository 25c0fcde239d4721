import { checkChoice } from "../../errors/check-choice.ts";
import { createInputGuardrail, type GuardrailInfo, type InputGuardrailDefinition } from "../guardrail.ts";
import { mapUserText, type TextChanger } from "../user-text.ts";
import { bannedWords } from "./banned-words.ts";
import { checkMaxCharacters, createTruncator } from "./length-limit.ts";
import { emails, longNumbers, phoneNumbers } from "./personal-data.ts";
import { redact } from "./redactor.ts";
import { stripHtml } from "./strip-html.ts";

export interface ProfanityInputGuardrailOptions extends GuardrailInfo {
  /** Replaces the built-in English list. */
  bannedWords?: readonly string[];
  replacement?: string;
  /** Default: `mask`. */
  mode?: "mask" | "block";
}

export interface InputLengthGuardrailOptions extends GuardrailInfo {
  /** For each user message, or each string of other data. */
  maxCharacters: number;
  /** Default: `block`. */
  mode?: "truncate" | "block";
}

export interface PIIInputGuardrailOptions extends GuardrailInfo {
  /** Default: `[redacted-email]`, `[redacted-phone]` or `[redacted]`, by what was found. */
  replacement?: string;
  /** Default: true. */
  maskEmails?: boolean;
  /** Default: true. */
  maskPhones?: boolean;
  /** Runs of this many digits are masked too. Default: 4. */
  minimumDigits?: number;
}

export interface HTMLSanitizerInputGuardrailOptions extends GuardrailInfo {
  /** Keeps b, strong, i, em, u, code, br and p, without their attributes. Default: true. */
  allowBasicFormatting?: boolean;
}

function changing(info: GuardrailInfo, changer: TextChanger, refusal?: string): InputGuardrailDefinition {
  return createInputGuardrail({
    ...info,
    handler({ input }) {
      const modifiedInput = mapUserText(input, changer);
      if (modifiedInput === input) return { pass: true };
      return refusal ? { pass: false, message: refusal } : { pass: true, action: "modify", modifiedInput };
    },
  });
}

export function createProfanityInputGuardrail(options: ProfanityInputGuardrailOptions = {}): InputGuardrailDefinition {
  const { bannedWords: words, replacement, mode, ...info } = options;
  checkChoice("mode", mode, ["mask", "block"]);
  const redaction = bannedWords(words, mode === "block" ? "" : replacement);
  const refusal = mode === "block" ? "The input contains profanity." : undefined;
  return changing({ id: "input-profanity", ...info }, () => (text) => redact(redaction, text), refusal);
}

export function createInputLengthGuardrail(options: InputLengthGuardrailOptions): InputGuardrailDefinition {
  const { maxCharacters, mode, ...info } = options;
  checkMaxCharacters(maxCharacters);
  checkChoice("mode", mode, ["truncate", "block"]);
  const refusal = mode === "truncate" ? undefined : `The input is longer than ${maxCharacters} characters.`;
  return changing({ id: "input-length", ...info }, () => createTruncator(maxCharacters), refusal);
}

export function createPIIInputGuardrail(options: PIIInputGuardrailOptions = {}): InputGuardrailDefinition {
  const { replacement, maskEmails = true, maskPhones = true, minimumDigits, ...info } = options;
  const redactions = [
    ...(maskEmails ? [emails(replacement)] : []),
    ...(maskPhones ? [phoneNumbers(replacement)] : []),
    longNumbers(minimumDigits, replacement),
  ];
  const mask = (text: string) => redactions.reduce((masked, redaction) => redact(redaction, masked), text);
  return changing({ id: "input-pii", ...info }, () => mask);
}

export function createHTMLSanitizerInputGuardrail(
  options: HTMLSanitizerInputGuardrailOptions = {},
): InputGuardrailDefinition {
  const { allowBasicFormatting = true, ...info } = options;
  return changing({ id: "input-html", ...info }, () => (text) => stripHtml(text, allowBasicFormatting));
}
