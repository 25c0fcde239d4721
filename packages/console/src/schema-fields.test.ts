import { expect, it } from "vitest";
import { readField, toField } from "../app/forms/schema-fields.ts";

/** Fills the controls in the order that they are drawn. */
function fill(schema, ...typed) {
  const field = toField(schema, "Input");
  const names = (one) => (one.kind === "group" ? one.fields.flatMap(names) : [one.name]);
  return readField(field, new Map(names(field).map((name, index) => [name, typed[index] ?? ""])));
}

const object = (properties, required = Object.keys(properties)) => ({ type: "object", properties, required });
const [text, number] = [{ type: "string" }, { type: "number" }];

it("keeps zero, false and the type of a choice", () => {
  expect(fill(object({ a: number, b: { type: "boolean" }, c: { enum: ["7", 7] } }, []), "0", "1", "1")).toEqual({
    a: 0,
    b: false,
    c: 7,
  });
});

it("leaves out what is optional and blank, and sends null for what is nullable", () => {
  const schema = object(
    { a: text, b: object({ c: number }), d: { anyOf: [number, { type: "null" }] }, e: { type: ["string", "null"] } },
    ["d", "e"],
  );
  expect(fill(schema)).toEqual({ d: null, e: null });
  expect(fill(schema, "x", "1", "2", "y")).toEqual({ a: "x", b: { c: 1 }, d: 2, e: "y" });
});

it("takes any property name", () => {
  const schema = object(JSON.parse('{ "a.b": { "type": "string" }, "__proto__": { "type": "string" } }'));
  expect(JSON.stringify(fill(schema, "1", "2"))).toBe('{"a.b":"1","__proto__":"2"}');
});

it("takes JSON for unions, references and missing schemas, and names the field that is not", () => {
  expect([{ anyOf: [text, number] }, { $ref: "#" }, undefined].map((schema) => fill(schema, "[1]"))).toEqual([
    [1],
    [1],
    [1],
  ]);
  expect(() => fill(object({ lineItems: { type: "array" } }), "[1")).toThrow("Line items is not valid JSON");
});
