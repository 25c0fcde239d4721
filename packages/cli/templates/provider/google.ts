import { google } from "@ai-sdk/google";

if (!process.env.GOOGLE_GENERATIVE_AI_API_KEY) throw new Error("Set GOOGLE_GENERATIVE_AI_API_KEY in .env.");

export const model = google(process.env.MODEL || "gemini-flash-latest");
