import { asSchema, jsonSchema, type Schema as SdkSchema } from "ai";
import { messageOf } from "../errors/message-of.ts";
import type { Schema } from "./schema.ts";

export type JsonSchema = Record<string, unknown>;

const converted = new WeakMap<object, SdkSchema>();

/** The AI SDK's form of a schema. It is kept per schema, because the SDK would derive the JSON Schema on every call. */
export function toSdkSchema<T>(schema: Schema<T>): SdkSchema<T> {
  let result = converted.get(schema);
  if (!result) {
    const { jsonSchema: described } = schema["~standard"] as { jsonSchema?: { given?: JsonSchema } };
    const derived = asSchema(schema);
    result = described?.given ? jsonSchema(described.given, { validate: derived.validate }) : derived;
    converted.set(schema, result);
  }
  return result as SdkSchema<T>;
}

/** The JSON Schema (draft 7) of what `schema` accepts. */
export async function toJsonSchema(schema: Schema): Promise<JsonSchema> {
  return (await toSdkSchema(schema).jsonSchema) as JsonSchema;
}

/**
 * A schema that reaches the model exactly as written. `validator` checks values; with none, every value passes, which
 * suits a tool whose own server validates.
 */
export function fromJsonSchema<T = unknown>(given: JsonSchema, validator?: Schema<T>): Schema<T> {
  const standard = {
    version: 1 as const,
    vendor: "keelson",
    validate: (value: unknown) => (validator ? validator["~standard"].validate(value) : { value: value as T }),
    jsonSchema: { given, input: () => given, output: () => given },
  };
  return { "~standard": standard };
}

/** A Standard Schema from anything that the AI SDK takes as one. */
export function fromSdkSchema(source: Parameters<typeof asSchema>[0]): Schema {
  if (source && "~standard" in source) return source as Schema;
  const schema = asSchema(source);
  const validate = async (value: unknown) => {
    const result = (await schema.validate?.(value)) ?? { success: true, value };
    return result.success ? { value: result.value } : { issues: [{ message: messageOf(result.error) }] };
  };
  const standard: Schema = { "~standard": { version: 1, vendor: "keelson", validate } };
  converted.set(standard, schema);
  return standard;
}
