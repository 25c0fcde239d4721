import type { LanguageModel } from "ai";
import { standInModel } from "./stand-in-model.ts";

/** A real model if the environment names one, and otherwise the scripted one. `MODEL` picks another of a provider's. */
export async function chooseModel(): Promise<{ model: LanguageModel; about: string }> {
  const { MODEL, OPENAI_BASE_URL, OPENAI_API_KEY, ANTHROPIC_API_KEY, GOOGLE_GENERATIVE_AI_API_KEY } = process.env;
  const real = (model: Exclude<LanguageModel, string>) => ({
    model,
    about: `Model: ${model.modelId} (${model.provider}).`,
  });
  if (OPENAI_BASE_URL) {
    const { createOpenAICompatible } = await import("@ai-sdk/openai-compatible");
    return real(
      createOpenAICompatible({ name: "openai-compatible", baseURL: OPENAI_BASE_URL, apiKey: OPENAI_API_KEY })(
        MODEL || "llama3.2",
      ),
    );
  }
  if (OPENAI_API_KEY) return real((await import("@ai-sdk/openai")).openai(MODEL || "gpt-5-mini"));
  if (ANTHROPIC_API_KEY) return real((await import("@ai-sdk/anthropic")).anthropic(MODEL || "claude-haiku-4-5"));
  if (GOOGLE_GENERATIVE_AI_API_KEY)
    return real((await import("@ai-sdk/google")).google(MODEL || "gemini-flash-latest"));
  const variables = "OPENAI_API_KEY, ANTHROPIC_API_KEY, GOOGLE_GENERATIVE_AI_API_KEY or OPENAI_BASE_URL";
  return {
    model: standInModel(),
    about: `Model: scripted. The tool, database and servers are real.\nFor a real model, set ${variables}.`,
  };
}
