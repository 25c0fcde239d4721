import { KeelsonError } from "../errors/keelson-error.ts";
import type { Schema } from "./schema.ts";

/** Checks that each option that is set holds a schema. `owner` says whose they are: `step "pay"`. */
export function checkSchemas(owner: string, options: Record<string, Schema | undefined>): void {
  for (const [name, schema] of Object.entries(options)) {
    if (schema && !schema["~standard"])
      throw new KeelsonError("OPTION_INVALID", `${name} of ${owner} must be a schema, such as z.object({ ... }).`);
  }
}
