import { createGoogleGenerativeAI } from "@ai-sdk/google";

const count = (content, field) => (content?.parts ?? []).filter((part) => part[field]).length;

export const google = {
  model: (settings) => createGoogleGenerativeAI(settings)("gemini-3-pro-preview"),
  fault({ contents }) {
    if (contents[0].role !== "user") return "The first turn must be the user's.";
    for (const [index, content] of contents.entries()) {
      if (count(content, "functionCall") !== count(contents[index + 1], "functionResponse"))
        return "Each function call needs a response in the next turn.";
      if (content.parts.some((part) => part.functionCall && part.thoughtSignature !== "signed"))
        return "A function call is missing its thought signature.";
    }
  },
  events({ contents }) {
    const result = contents.at(-1).parts[0].functionResponse;
    const parts = result
      ? [{ text: "It is " }, { text: String(result.response.content) }]
      : [{ functionCall: { name: "add", args: { a: 1, b: 2 } }, thoughtSignature: "signed" }];
    const usageMetadata = { promptTokenCount: 7, candidatesTokenCount: 3 };
    return parts.map((part) => ({
      candidates: [
        { content: { role: "model", parts: [part] }, finishReason: part === parts.at(-1) ? "STOP" : undefined },
      ],
      usageMetadata,
    }));
  },
};
