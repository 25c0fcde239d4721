import { z } from "zod/v4";
import { fields, id, listOf, userId } from "./field-schemas.ts";

const semanticMemory = z
  .strictObject({
    enabled: z.boolean(),
    semanticLimit: z.int().min(0).max(100),
    semanticThreshold: z.number(),
    mergeStrategy: z.enum(["append", "prepend", "interleave"]),
  })
  .partial();
const contextLimit = z.int().min(0).max(1000);
const historyOptions = z.strictObject({ contextLimit, semanticMemory, readOnly: z.boolean() }).partial();

export const jsonSchema = fields.describe("A JSON Schema.");

const usual = {
  userId,
  conversationId: id,
  memory: z.strictObject({ userId, conversationId: id, options: historyOptions }).partial(),
  context: fields,
  feedback: z.union([z.boolean(), fields]),
  regenerate: z.boolean(),
  contextLimit,
  semanticMemory,
  output: z.discriminatedUnion("type", [
    z.object({ type: z.literal("text") }),
    z.object({ type: z.literal("object"), schema: jsonSchema }),
  ]),
  maxSteps: z.int().min(1).max(100),
  maxOutputTokens: z.int().min(1),
  temperature: z.number().min(0).max(2),
  topP: z.number().min(0).max(1),
  topK: z.int().min(0),
  presencePenalty: z.number().min(-2).max(2),
  frequencyPenalty: z.number().min(-2).max(2),
  seed: z.int(),
  stopSequences: listOf(z.string(), 16),
};

/** These can replace the instructions, force a tool or undo a restriction, so a server must ask for them. */
const powerful = {
  providerOptions: z.record(z.string(), z.record(z.string(), z.json())),
  toolChoice: z.union([
    z.enum(["auto", "none", "required"]),
    z.object({ type: z.literal("tool"), toolName: z.string() }),
  ]),
  activeTools: listOf(z.string(), 1000),
};

export type CallOptionName = keyof typeof usual | keyof typeof powerful;

export const DEFAULT_CALL_OPTIONS = Object.freeze(Object.keys(usual)) as readonly CallOptionName[];
export const CALL_OPTION_NAMES = [...DEFAULT_CALL_OPTIONS, ...(Object.keys(powerful) as CallOptionName[])];

/** Unknown names pass here, so that one check can refuse them along with those that the server has not allowed. */
export const callOptions = z.looseObject({ ...usual, ...powerful }).partial();
export type RequestedOptions = z.output<typeof callOptions>;

const misplaced = z.never({ error: 'It belongs in "options".' }).optional();

/** For a body with `options`. Dropped like other unknown fields, these would lose the history or its owner. */
export const misplacedIds = { userId: misplaced, conversationId: misplaced };
