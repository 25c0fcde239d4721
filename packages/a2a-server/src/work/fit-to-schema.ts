import type { JsonSchema } from "@keelson/core";
import { isObject } from "@keelson/core/adapter";
import { dataOf, textOf, type WirePart } from "../protocol/wire.ts";

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** The one field of an object that a bare value can mean: its only required field, or its only field. */
function soleField({ properties, required }: Record<string, unknown>): [string, unknown] | undefined {
  if (!isObject(properties)) return undefined;
  const [name, ...others] = Array.isArray(required) && required.length > 0 ? required : Object.keys(properties);
  return name !== undefined && others.length === 0 ? [name, properties[name]] : undefined;
}

function fitText(text: string, schema: unknown, yesOrNo: boolean | undefined): unknown {
  if (!isObject(schema) || schema.type === "string") return text;
  if (schema.type === "boolean" && yesOrNo !== undefined) return yesOrNo;
  const json = parsed(text);
  const [name, field] = (isObject(json) ? undefined : soleField(schema)) ?? [];
  return name === undefined ? (json ?? text) : { [name]: fitText(text, field, yesOrNo) };
}

/**
 * A message as the value that a schema wants. Data parts win, and several objects are merged. Otherwise the text is
 * taken as it is, as JSON, or as the schema's one field. The schema itself still has to accept the result.
 */
export function fitToSchema(parts: WirePart[], schema: JsonSchema | undefined, yesOrNo?: boolean): unknown {
  const data = dataOf(parts);
  const files = parts.filter(({ raw, url }) => (raw ?? url) !== undefined);
  const merged = data.every(isObject) ? Object.fromEntries(data.flatMap((one) => Object.entries(one))) : data;
  const text = textOf(parts);
  const value = data.length > 0 ? (data.length === 1 ? data[0] : merged) : fitText(text, schema, yesOrNo);
  if (files.length === 0) return value;
  return isObject(value) ? { ...value, files } : { text, files };
}
