import type { JsonSchema, Schema } from "@keelson/core";
import { toJsonSchema } from "@keelson/core/adapter";
import { z } from "zod/v4";

/** What `schema` accepts. Its own references are rewritten to hold at `pointer` in a larger document. */
export async function describeSchema(schema: Schema, pointer: string): Promise<JsonSchema> {
  const { $schema: _, ...described } =
    "_zod" in schema
      ? z.toJSONSchema(schema as unknown as z.ZodType, { io: "input", unrepresentable: "any" })
      : await toJsonSchema(schema);
  const rebase = (key: string, value: unknown) =>
    key === "$ref" && typeof value === "string" && value.startsWith("#") ? pointer + value.slice(1) : value;
  return JSON.parse(JSON.stringify(described), rebase);
}
