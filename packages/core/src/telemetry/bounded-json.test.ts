import fc from "fast-check";
import { expect, it } from "vitest";
import { BoundedJson } from "./bounded-json.ts";
import { isSecretName, maskerOf } from "./mask-secrets.ts";

const seeded = { seed: 7, numRuns: 300 };
const same = (text) => text;

it("writes what JSON.stringify writes while there is room", () => {
  const property = fc.property(fc.jsonValue({ maxDepth: 4, stringUnit: "binary" }), (value) => {
    const expected = JSON.stringify(value, (key, item) => (isSecretName(key) ? "[redacted]" : item));
    expect(new BoundedJson(1e9, same).write(value)).toBe(expected);
  });
  fc.assert(property, seeded);
});

it("writes valid JSON near the limit for anything", () => {
  const anything = fc.anything({
    withBigInt: true,
    withMap: true,
    withSet: true,
    withDate: true,
    withTypedArray: true,
  });
  const property = fc.property(
    fc.array(anything, { minLength: 5 }),
    fc.integer({ min: 1, max: 200 }),
    (value, limit) => {
      const text = new BoundedJson(limit, same).write(value);
      expect(() => JSON.parse(text)).not.toThrow();
      expect(text.length).toBeLessThan(2 * limit + 40);
    },
  );
  fc.assert(property, seeded);
});

it("shows no piece of a secret, wherever the cut falls", () => {
  const mask = maskerOf({ hidden: [new Map([["key", "Z".repeat(100)]])] });
  for (let limit = 1; limit < 1000; limit += 7)
    expect(new BoundedJson(limit, mask).plain(`${"Z".repeat(100)} `.repeat(200))).not.toContain("Z");
});

it("masks bearer tokens and JWTs, and leaves prose alone", () => {
  const mask = maskerOf(undefined);
  expect(mask("Bearer sk-live-1234 or eyJhbGciOi.eyJzdWIi.c2ln")).toBe("[redacted] or [redacted]");
  expect(mask("Bearer securities are rare.")).toBe("Bearer securities are rare.");
});

it.each([
  ['Value: {"user":"ada","password":"a\\"b"}', 'Value: {"user":"ada","password":"[redacted]"}'],
  ['{ "api_key": "cut off', '{ "api_key": "[redacted]'],
  ['{"tokenId":"a1"}', '{"tokenId":"[redacted]"}'],
  ["bearer abc.def-123", "[redacted]"],
  [`/api/public/feedback/ingest/${"a1".repeat(32)}`, "/api/public/feedback/ingest/[redacted]"],
  ['{"tokens":"many"}', '{"tokens":"many"}'],
])("masks the text %s", (text, masked) => {
  expect(maskerOf(undefined)(text)).toBe(masked);
});
