import { isRecord } from "../api/shapes.ts";

export type Field = {
  /** The form control's name. */
  name: string;
  /** The property that it fills in its parent. */
  key: string;
  label: string;
  description?: string;
  required: boolean;
  nullable: boolean;
  initial?: unknown;
} & (
  | { kind: "text" }
  | { kind: "number"; whole: boolean; min?: number; max?: number }
  | { kind: "choice"; choices: unknown[] }
  | { kind: "group"; fields: Field[] }
  | { kind: "json"; example: string }
);

type Schema = Record<string, unknown>;
type Entries = { get(name: string): unknown };

/** Zod writes the largest safe integers as the bounds of every `int`. */
const bound = (value: unknown) =>
  typeof value === "number" && Math.abs(value) < Number.MAX_SAFE_INTEGER ? value : undefined;

function labelOf(key: string): string {
  const words = key
    .replace(/([a-z\d])([A-Z])(?=[a-z])/g, (_, end, start) => `${end} ${start.toLowerCase()}`)
    .replace(/[_-]+/g, " ");
  return words.charAt(0).toUpperCase() + words.slice(1);
}

function withoutNull(schema: Schema): Schema | undefined {
  const { anyOf, type } = schema;
  if (Array.isArray(type) && type.length === 2 && type.includes("null"))
    return { ...schema, type: type.find((one) => one !== "null") };
  const others = Array.isArray(anyOf) && anyOf.length === 2 ? anyOf.filter((one) => one?.type !== "null") : [];
  return others.length === 1 ? { ...others[0], ...schema } : undefined;
}

/** The controls for a JSON Schema. Whatever has no control of its own is typed as JSON. */
export function toField(given: unknown, label: string, key = "", name = "value", required = true): Field {
  const outer = isRecord(given) ? given : {};
  const schema = withoutNull(outer) ?? outer;
  const description = typeof schema.description === "string" ? schema.description : undefined;
  const initial = schema.default ?? schema.const;
  const field = {
    name,
    key,
    label: String(schema.title ?? label),
    description,
    required,
    nullable: schema !== outer,
    initial,
  };
  const choices = "const" in schema ? [schema.const] : schema.type === "boolean" ? [true, false] : schema.enum;
  if (Array.isArray(choices)) return { ...field, kind: "choice", choices };
  if (schema.type === "string") return { ...field, kind: "text" };
  if (schema.type === "number" || schema.type === "integer")
    return {
      ...field,
      kind: "number",
      whole: schema.type === "integer",
      min: bound(schema.minimum),
      max: bound(schema.maximum),
    };
  if (!isRecord(schema.properties)) return { ...field, kind: "json", example: schema.type === "array" ? "[ ]" : "{ }" };
  const needed = Array.isArray(schema.required) ? schema.required : [];
  const fields = Object.entries(schema.properties).map(([inner, property], index) =>
    toField(property, labelOf(inner), inner, `${name}.${index}`, needed.includes(inner)),
  );
  return { ...field, kind: "group", fields };
}

export function parseJson(text: string, label: string): unknown {
  try {
    return text.trim() ? JSON.parse(text) : undefined;
  } catch (error) {
    throw new Error(`${label} is not valid JSON: ${error instanceof Error ? error.message : error}`);
  }
}

function isBlank(field: Field, entries: Entries): boolean {
  return field.kind === "group" ? field.fields.every((inner) => isBlank(inner, entries)) : !entries.get(field.name);
}

/** The value that a filled form stands for. An optional field that was left blank is left out. */
export function readField(field: Field, entries: Entries): unknown {
  const blank = isBlank(field, entries);
  if (blank && !field.required) return undefined;
  if (blank && field.nullable) return null;
  const text = String(entries.get(field.name) ?? "");
  switch (field.kind) {
    case "group": {
      const pairs = field.fields.map((inner) => [inner.key, readField(inner, entries)]);
      return Object.fromEntries(pairs.filter(([, value]) => value !== undefined));
    }
    case "text":
      return text.replaceAll("\r\n", "\n");
    case "number":
      return blank ? undefined : Number(text);
    case "choice":
      return blank ? undefined : field.choices[Number(text)];
    case "json":
      return parseJson(text, field.label);
  }
}
