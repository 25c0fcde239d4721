import { anthropic } from "@ai-sdk/anthropic";

if (!process.env.ANTHROPIC_API_KEY) throw new Error("Set ANTHROPIC_API_KEY in .env.");

export const model = anthropic(process.env.MODEL || "claude-haiku-4-5");
