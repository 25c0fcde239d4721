import { openai } from "@ai-sdk/openai";

if (!process.env.OPENAI_API_KEY) throw new Error("Set OPENAI_API_KEY in .env.");

export const model = openai(process.env.MODEL || "gpt-5-mini");
