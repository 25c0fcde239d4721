// The AI SDK alone. It keeps no history, so it does less in a turn than the frameworks.
import { generateText, isStepCount, streamText, tool } from "ai";
import { z } from "zod";
import { INSTRUCTIONS, QUESTION, streamingModel, sum, sumInput, toolUsingModel } from "../model.mjs";

const request = { instructions: INSTRUCTIONS, prompt: QUESTION };

export function turn(url) {
  const tools = { sum: tool({ description: "Adds.", inputSchema: sumInput(z), execute: sum }) };
  const options = { ...request, model: toolUsingModel(), tools, stopWhen: isStepCount(5) };
  return url ? undefined : async () => (await generateText(options)).text;
}

export function stream(deltas) {
  const model = streamingModel(deltas);
  return () => streamText({ ...request, model }).textStream;
}
