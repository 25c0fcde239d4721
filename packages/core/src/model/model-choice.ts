import type { LanguageModel } from "ai";
import { type Dynamic, type DynamicValueOptions, resolveDynamic } from "../agent/dynamic.ts";
import { KeelsonError } from "../errors/keelson-error.ts";

export interface FallbackModel {
  model: Dynamic<LanguageModel>;
  /** Names the entry in hooks and logs. Default: the model's id. */
  id?: string;
  maxRetries?: number;
  enabled?: boolean;
}

/** One model, or several to try in order. */
export type ModelChoice = LanguageModel | FallbackModel[];

export function toCandidates(choice: ModelChoice): FallbackModel[] {
  const candidates = Array.isArray(choice) ? choice.filter((entry) => entry.enabled !== false) : [{ model: choice }];
  if (candidates.length === 0) throw new KeelsonError("MODEL_INVALID", "The list of models has no enabled entry.");
  return candidates;
}

export async function resolveCandidate({ model }: FallbackModel, options: DynamicValueOptions): Promise<LanguageModel> {
  const resolved = await resolveDynamic(model, options);
  if (typeof resolved === "string" || typeof resolved?.doGenerate === "function") return resolved;
  throw new KeelsonError("MODEL_INVALID", 'The model must be an AI SDK language model, such as openai("gpt-5-mini").');
}

/** The model that would be asked first. */
export async function firstAvailable(
  [first, ...rest]: FallbackModel[],
  options: DynamicValueOptions,
): Promise<LanguageModel> {
  try {
    return await resolveCandidate(first as FallbackModel, options);
  } catch (error) {
    if (rest.length === 0) throw error;
    return firstAvailable(rest, options);
  }
}

export function nameOfModel(choice: Dynamic<ModelChoice> | undefined): string {
  if (Array.isArray(choice)) return choice[0]?.id ?? nameOfModel(choice[0]?.model);
  return typeof choice === "string" ? choice : typeof choice === "object" ? choice.modelId : "dynamic";
}
