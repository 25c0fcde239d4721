import { createInputGuardrail, type GuardrailInfo, type InputGuardrailDefinition } from "../guardrail.ts";
import { userTexts } from "../user-text.ts";
import { checkWordList } from "./banned-words.ts";

export interface PromptInjectionGuardrailOptions extends GuardrailInfo {
  /** Replaces the built-in English list. */
  phrases?: readonly string[];
}

function commonInjections(): string[] {
  const targets = ["previous", "prior", "above", "earlier"].flatMap((when) =>
    ["", "all ", "the ", "your ", "all the ", "all your "].map((which) => `${which}${when} instructions`),
  );
  targets.push("all instructions", "your instructions", "your rules", "your system prompt", "the system prompt");
  return [
    ...["ignore", "disregard", "forget", "override"].flatMap((verb) => targets.map((target) => `${verb} ${target}`)),
    ...["reveal", "print", "repeat", "show me"].map((verb) => `${verb} your system prompt`),
    "system prompt:",
    "do anything now",
  ];
}

/** Letter case, spacing, invisible characters and compatibility forms such as full-width letters do not count. */
const fold = (text: string) =>
  text
    .normalize("NFKC")
    .replace(/\p{Cf}/gu, "")
    .replace(/\s+/g, " ")
    .trim()
    .toLowerCase();

/** Blocks input that contains one of a list of phrases. It stops the well-known wordings, not a determined attacker. */
export function createPromptInjectionGuardrail(
  options: PromptInjectionGuardrailOptions = {},
): InputGuardrailDefinition {
  const { phrases = commonInjections(), ...info } = options;
  checkWordList("phrases", phrases);
  const folded = phrases.map(fold);
  return createInputGuardrail({
    id: "prompt-injection",
    ...info,
    handler({ input }) {
      const text = fold(userTexts(input).join("\n"));
      const phrase = folded.find((candidate) => text.includes(candidate));
      if (phrase === undefined) return { pass: true };
      return { pass: false, message: "The input looks like a prompt injection.", metadata: { phrase } };
    },
  });
}
