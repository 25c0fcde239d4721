// The only import of `ai/internal`, which the AI SDK may change in a minor release. That is why `ai` is held to one.
export {
  addLanguageModelUsage,
  asLanguageModelUsage,
  convertToLanguageModelPrompt,
  createNullLanguageModelUsage,
  DefaultStepResult,
  parseToolCall,
  prepareLanguageModelCallOptions,
  prepareToolChoice,
  prepareTools,
  resolveLanguageModel,
  toResponseMessages,
} from "ai/internal";
