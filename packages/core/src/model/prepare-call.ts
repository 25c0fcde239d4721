import type { CallWarning, LanguageModel, ModelMessage, SystemModelMessage } from "ai";
import type { ProviderCall, ProviderModel } from "./provider-types.ts";
import { convertToLanguageModelPrompt, resolveLanguageModel } from "./sdk-internals.ts";
import { skippingDeadFiles } from "./skip-dead-files.ts";

/** What to ask, before it is known which model will answer. */
export interface ModelRequest {
  instructions: SystemModelMessage[];
  messages: ModelMessage[];
  settings: Omit<ProviderCall, "prompt">;
}

export interface PreparedCall {
  model: ProviderModel;
  call: ProviderCall;
  warnings: CallWarning[];
}

function hasFiles(prompt: ProviderCall["prompt"]): boolean {
  return prompt.some(
    ({ content }) =>
      typeof content !== "string" &&
      content.some((part) => part.type === "file" || (part.type === "tool-result" && part.output.type === "content")),
  );
}

/** Converts the request for one model, downloading the files whose URLs that model cannot take. */
export async function prepareCall(given: LanguageModel, request: ModelRequest): Promise<PreparedCall> {
  const adapted = resolveLanguageModel(given);
  const warnings: CallWarning[] = [];
  const options = {
    supportedUrls: await adapted.supportedUrls,
    download: undefined,
    abortSignal: request.settings.abortSignal,
    provider: adapted.provider.split(".")[0],
    warnings,
  };
  const prompt = await skippingDeadFiles(request.messages, (messages) =>
    convertToLanguageModelPrompt({ ...options, prompt: { instructions: request.instructions, messages } }),
  );
  // Specifications v3 and v4 differ only in files, and the SDK's adapter puts a slow TransformStream on every stream.
  const direct = typeof given !== "string" && given.specificationVersion === "v3" && !hasFiles(prompt);
  return {
    model: direct ? (given as unknown as ProviderModel) : adapted,
    call: { ...request.settings, prompt },
    warnings,
  };
}
