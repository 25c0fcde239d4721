import fc from "fast-check";
import { expect, it } from "vitest";
import { KeelsonError } from "../errors/keelson-error.ts";
import { decode, encode } from "./codec.ts";
import { toJsonValue } from "./to-json-value.ts";

const roundTrip = (value) => decode(encode(value));

it("keeps any storable value, as text that every database accepts", () => {
  const unit = fc.constantFrom("a", "\u0000", "\ud800", "\udfff", "é", '"', "\\", "~", "😀");
  const anything = fc.anything({
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withTypedArray: true,
    stringUnit: unit,
  });
  const property = fc.property(anything, (value) => {
    const text = encode(value);
    expect(text.isWellFormed() && !text.includes("\u0000")).toBe(true);
    expect(decode(text)).toEqual(value);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

it("stores plain data as JSON, and tells undefined from missing", () => {
  expect(encode({ a: [1, "x"] })).toBe('{"a":[1,"x"]}');
  expect(roundTrip({ a: undefined })).toStrictEqual({ a: undefined });
});

it("keeps a __proto__ key as data", () => {
  const value = roundTrip([JSON.parse('{"__proto__":{"x":1}}'), 1n]);
  expect(Object.entries(value[0])).toEqual([["__proto__", { x: 1 }]]);
});

it("keeps a Buffer a Buffer, and stores only its own bytes of the pool", () => {
  expect(encode(Buffer.from("abc")).length).toBeLessThan(80);
  expect(roundTrip(Buffer.from("abc")).toString("base64")).toBe("YWJj");
  expect(roundTrip(new Uint8Array([1, 2, 3]).subarray(1))).toStrictEqual(new Uint8Array([2, 3]));
});

it("keeps an error's class, code and cause, and drops the request it carries", () => {
  const cause = Object.assign(new TypeError("inner"), { status: 401, config: { token: "secret" } });
  const text = encode(new KeelsonError("SOME_CODE", "Outer.", { cause }));
  const error = decode(text);
  expect(KeelsonError.is(error, "SOME_CODE")).toBe(true);
  expect(error.message).toBe("SOME_CODE: Outer.");
  expect(error.cause).toBeInstanceOf(TypeError);
  expect(error.cause.status).toBe(401);
  expect(text).not.toContain("secret");
});

it("names the path of a value that it cannot keep", () => {
  expect(() => encode({ a: [{ run() {} }] }, "output")).toThrow("output.a[0].run is a function");
  expect(() => encode({ at: new (class Point {})() })).toThrow("value.at is an instance of Point");
});

it("keeps cycles, and refuses nesting past the limit", () => {
  const loop = {};
  loop.self = loop;
  const copy = roundTrip(loop);
  expect(copy.self).toBe(copy);
  const nest = (levels) => Array.from({ length: levels }).reduce((inner) => [inner], 0);
  expect(roundTrip(nest(256))).toEqual(nest(256));
  expect(() => encode(nest(100_000))).toThrow("more than 256 levels");
});

it("gives rich values a JSON form", () => {
  const value = {
    n: 1n,
    set: new Set([1]),
    map: new Map([["a", 1]]),
    bytes: Buffer.from("hi"),
    error: new Error("no"),
  };
  expect(toJsonValue(value)).toEqual({
    n: "1",
    set: [1],
    map: { a: 1 },
    bytes: "aGk=",
    error: { name: "Error", message: "no" },
  });
});
