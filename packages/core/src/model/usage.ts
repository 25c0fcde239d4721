import type { LanguageModelUsage } from "ai";
import { addLanguageModelUsage, createNullLanguageModelUsage } from "./sdk-internals.ts";

/** Adds up token usage. */
export class UsageMeter {
  total: LanguageModelUsage = createNullLanguageModelUsage();

  add(usage: LanguageModelUsage | undefined): void {
    if (usage) this.total = addLanguageModelUsage(this.total, usage);
  }
}
