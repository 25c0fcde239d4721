import type { JsonSchema, Schema } from "@keelson/core";
import { toJsonSchema } from "@keelson/core/adapter";
import { z } from "zod/v4";

async function convert(schema: Schema): Promise<JsonSchema> {
  if (!("_zod" in schema)) return toJsonSchema(schema);
  return z.toJSONSchema(schema as unknown as z.ZodType, { io: "input", unrepresentable: "any" });
}

/** What `schema` accepts. Its own references are rewritten to hold at `pointer` in a larger document. */
export async function describeSchema(schema: Schema, pointer: string): Promise<JsonSchema> {
  // Not every schema library can give JSON Schema, and one plugin's must not cost the whole document.
  const { $schema: _, ...described } = await convert(schema).catch((): JsonSchema => ({}));
  const rebase = (key: string, value: unknown) =>
    key === "$ref" && typeof value === "string" && value.startsWith("#") ? pointer + value.slice(1) : value;
  return JSON.parse(JSON.stringify(described), rebase);
}
