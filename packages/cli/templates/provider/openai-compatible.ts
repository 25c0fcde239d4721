import { createOpenAICompatible } from "@ai-sdk/openai-compatible";

const { OPENAI_BASE_URL: baseURL, OPENAI_API_KEY: apiKey, MODEL } = process.env;
if (!baseURL || !MODEL) throw new Error("Set OPENAI_BASE_URL and MODEL in .env.");

export const model = createOpenAICompatible({ name: "openai-compatible", baseURL, apiKey })(MODEL);
