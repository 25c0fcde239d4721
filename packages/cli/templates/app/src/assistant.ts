import { Agent, createTool } from "@keelson/core";
import type { LanguageModel } from "ai";
import { z } from "zod";

const timeIn = createTool({
  name: "time_in",
  description: "Tells the current date and time in a place.",
  parameters: z.object({ timeZone: z.string().describe("An IANA time zone, such as Asia/Tokyo.") }),
  execute: ({ timeZone }) => new Date().toLocaleString("en-GB", { timeZone, dateStyle: "full", timeStyle: "long" }),
});

export function createAssistant(model: LanguageModel): Agent {
  return new Agent({
    name: "assistant",
    purpose: "Tells the time anywhere.",
    instructions: "Answer in one or two sentences. Use the tool for times.",
    model,
    tools: [timeIn],
  });
}
