import type { InputGuardrailDefinition, OutputGuardrailDefinition } from "../guardrail.ts";
import {
  createHTMLSanitizerInputGuardrail,
  createPIIInputGuardrail,
  createProfanityInputGuardrail,
} from "./input-guardrails.ts";
import {
  createEmailRedactorGuardrail,
  createMaxLengthGuardrail,
  createPhoneNumberGuardrail,
  createProfanityGuardrail,
  createSensitiveNumberGuardrail,
  type MaxLengthGuardrailOptions,
  type ProfanityGuardrailOptions,
  type RedactorGuardrailOptions,
  type SensitiveNumberGuardrailOptions,
} from "./output-guardrails.ts";
import { createPromptInjectionGuardrail } from "./prompt-injection.ts";

/** Redacts email addresses, phone numbers and long numbers. Numbers go last, or they would break up the other two. */
export function createDefaultPIIGuardrails<T = string>(
  options: {
    email?: RedactorGuardrailOptions;
    phone?: RedactorGuardrailOptions;
    sensitiveNumber?: SensitiveNumberGuardrailOptions;
  } = {},
): OutputGuardrailDefinition<T>[] {
  return [
    createEmailRedactorGuardrail(options.email),
    createPhoneNumberGuardrail(options.phone),
    createSensitiveNumberGuardrail(options.sensitiveNumber),
  ];
}

/** Censors profanity and, if `maxLength` is given, limits the length. */
export function createDefaultSafetyGuardrails<T = string>(
  options: { profanity?: ProfanityGuardrailOptions; maxLength?: MaxLengthGuardrailOptions } = {},
): OutputGuardrailDefinition<T>[] {
  const { profanity, maxLength } = options;
  return [createProfanityGuardrail(profanity), ...(maxLength ? [createMaxLengthGuardrail<T>(maxLength)] : [])];
}

/** Sanitizes HTML, then blocks prompt injection, and masks profanity and personal data. */
export function createDefaultInputSafetyGuardrails(): InputGuardrailDefinition[] {
  return [
    createHTMLSanitizerInputGuardrail(),
    createPromptInjectionGuardrail(),
    createProfanityInputGuardrail(),
    createPIIInputGuardrail(),
  ];
}
