import { z } from "zod/v4";
import type { Schema } from "./schema.ts";

/** The parameters of a built-in tool whose fields are all text, given as their descriptions. */
export function objectOfStrings<Field extends string>(fields: Record<Field, string>): Schema<Record<Field, string>> {
  const shape = Object.entries<string>(fields).map(([field, description]) => [field, z.string().describe(description)]);
  return z.object(Object.fromEntries(shape)) as Schema<Record<Field, string>>;
}
