import { fromJsonSchema, type JsonSchema, type Schema, ValidationError } from "@keelson/core";
import { messageOf } from "@keelson/core/adapter";

const MAX_SCHEMA_CHARACTERS = 100_000;
/** A few nested references can stand for billions of checks. */
const MAX_REFERENCE_STEPS = 20_000;

type Library = typeof import("@cfworker/json-schema");
type Lookup = ReturnType<Library["dereference"]>;

function counted(lookup: Lookup): Lookup {
  let steps = 0;
  return new Proxy(lookup, {
    get(target, uri: string) {
      if (++steps > MAX_REFERENCE_STEPS) throw new Error("its references take too many steps to follow");
      return target[uri];
    },
  });
}

function compile({ dereference, validate }: Library, given: JsonSchema): Schema["~standard"]["validate"] {
  const text = JSON.stringify(given);
  if (text.length > MAX_SCHEMA_CHARACTERS) throw new Error(`it is longer than ${MAX_SCHEMA_CHARACTERS} characters`);
  const schema = JSON.parse(text);
  const lookup = dereference(schema);
  for (const part of Object.values(lookup)) {
    if (typeof part === "boolean") continue;
    if (part.$ref && !lookup[part.__absolute_ref__ ?? part.$ref]) throw new Error(`"${part.$ref}" refers to nothing`);
    // A client's regular expression could block the process, so these only guide the model.
    if (part.patternProperties) delete part.additionalProperties;
    for (const keyword of ["pattern", "patternProperties", "format"]) delete part[keyword];
  }
  const check = (value: unknown) => {
    const { valid, errors } = validate(value, schema, "2020-12", counted(lookup));
    return valid
      ? { value }
      : { issues: errors.slice(-1).map((e) => ({ message: `${e.instanceLocation}: ${e.error}` })) };
  };
  // A keyword of the wrong type throws, and should do so before the model is paid.
  check({});
  return check;
}

/** A request's JSON Schema, which reaches the model as written and checks its answer. `field` names it in errors. */
export async function toClientSchema(given: JsonSchema, field: string): Promise<Schema> {
  const library = await import("@cfworker/json-schema");
  try {
    return fromJsonSchema(given, { "~standard": { version: 1, vendor: "keelson", validate: compile(library, given) } });
  } catch (error) {
    const message = `expected a usable JSON Schema, but ${messageOf(error).slice(0, 200)}`;
    throw new ValidationError("BODY_INVALID", "Bad body", [{ field, message }]);
  }
}
