import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { checkOutput } from "../check-output.ts";
import { scope, streamThrough } from "../guard.fixture.ts";
import {
  createDefaultPIIGuardrails,
  createDefaultSafetyGuardrails,
  createEmailRedactorGuardrail,
  createMaxLengthGuardrail,
  createPhoneNumberGuardrail,
  createProfanityGuardrail,
  createSensitiveNumberGuardrail,
} from "../index.ts";

const run = (guardrails, output) => checkOutput([guardrails].flat(), output, scope);

describe("on whole output", () => {
  it.each([
    ["Write to a.b+c@mail.example.co.uk.", "Write to [redacted-email]."],
    ["'o'brien@example.com'", "'[redacted-email]'"],
    ["søren@blåbær.no, ИВАН@ПРИМЕР.РФ", "[redacted-email], [redacted-email]"],
    ["请联系li@example.cn谢谢", "请联系[redacted-email]谢谢"],
    ["@keelson/core and zod@4.1.8", "@keelson/core and zod@4.1.8"],
  ])("redacts the addresses in %s", async (text, expected) => {
    expect(await run(createEmailRedactorGuardrail(), text)).toBe(expected);
  });

  it.each([
    "+47 22 12 34 56",
    "+1 (415) 555-0132",
    "+442079460958",
    "(415) 555-0132",
    "415.555.0132",
    "1-800-555-0199",
    "4155550132",
    "020 7946 0958",
    "01 23 45 67 89",
    "555-0132",
    "98765 43210",
    "(11) 91234-5678",
  ])("redacts the phone number %s", async (phone) => {
    expect(await run(createPhoneNumberGuardrail(), `Call ${phone}. Or (${phone})`)).toBe(
      "Call [redacted-phone]. Or ([redacted-phone])",
    );
  });

  it.each([
    "2030-01-15 10:30",
    "01.02.2030 10:30",
    "3.1415926535",
    "1,234,567.89",
    "2020-2024",
    "1 2 3 4 5 6 7 8",
    "10.0.0.1",
  ])("does not take %s for a phone number", async (text) => {
    expect(await run(createPhoneNumberGuardrail(), text)).toBe(text);
  });

  it("replaces a run of digits once, however long, and takes the replacement literally", async () => {
    const guardrail = createSensitiveNumberGuardrail({ replacement: "$&" });
    expect(await run(guardrail, `123 1234 x${"9".repeat(101)}y ١٢٣٤`)).toBe("123 $& x$&y $&");
  });

  it("censors whole words only, in any case", async () => {
    expect(await run(createProfanityGuardrail(), "Damn, Scunthorpe is SHITTY")).toBe(
      "[censored], Scunthorpe is [censored]",
    );
    const custom = createProfanityGuardrail({ bannedWords: ["c++", "née", "笨蛋"], replacement: "#" });
    expect(await run(custom, "c++ ccc ne\u0301e nées 你是笨蛋吗")).toBe("# ccc # nées 你是#吗");
  });

  it("counts characters, not UTF-16 units", async () => {
    expect(await run(createMaxLengthGuardrail({ maxCharacters: 2 }), "😀😀😀")).toBe("😀😀");
    expect(await run(createMaxLengthGuardrail({ maxCharacters: 2, mode: "block" }), "😀😀")).toBe("😀😀");
  });

  it("treats every string in an object, and leaves the original alone", async () => {
    const make = (email) => ({
      when: new Date(0),
      count: 12345,
      list: [{ email }],
      map: new Map([["k", new Set([email])]]),
    });
    const output = make("a1234@example.com");
    expect(await run(createDefaultPIIGuardrails(), output)).toEqual(make("[redacted-email]"));
    expect(output).toEqual(make("a1234@example.com"));
    await expect(run(createProfanityGuardrail({ mode: "block" }), { a: ["x\nshit"] })).rejects.toThrow(
      /OUTPUT_BLOCKED/,
    );
  });

  it("refuses data that is nested too deeply", async () => {
    const deep = JSON.parse(`${"[".repeat(300)}${"]".repeat(300)}`);
    await expect(run(createEmailRedactorGuardrail(), deep)).rejects.toThrow(/GUARDRAIL_DATA_TOO_DEEP/);
  });

  it("refuses bad options", () => {
    expect(() => createMaxLengthGuardrail({})).toThrow(/maxCharacters/);
    expect(() => createProfanityGuardrail({ mode: "mask" })).toThrow(/one of redact, block/);
    expect(() => createProfanityGuardrail({ bannedWords: [""] })).toThrow(/bannedWords/);
  });
});

describe("on streams", () => {
  const fragment = fc.constantFrom(
    ..."a é 😀 𝟗 笨蛋 @ . - + ( ) / ' 0 1 12 555 0132 com damn DAMN it bob@example.com 01.02.2030 415-555-0132 +4722123456 \ud83d".split(
      " ",
    ),
    " ",
    " ",
    "\n",
    "x".repeat(70),
    "7".repeat(40),
    "a.".repeat(120),
  );
  const chunked = fc
    .tuple(
      fc.array(fragment, { maxLength: 40, size: "max" }),
      fc.array(fc.integer({ min: 1, max: 12 }), { minLength: 1 }),
    )
    .map(([fragments, sizes]) => {
      const text = fragments.join("");
      const chunks = [];
      for (let at = 0; at < text.length; at += chunks.at(-1).length)
        chunks.push(text.slice(at, at + sizes[chunks.length % sizes.length]));
      return chunks;
    });

  it.each([
    ["emails", [createEmailRedactorGuardrail()]],
    ["phones", [createPhoneNumberGuardrail()]],
    ["numbers", [createSensitiveNumberGuardrail()]],
    ["words", [createProfanityGuardrail({ bannedWords: ["damn", "damn it", "笨蛋", "😀a", "a.a"] })]],
    ["blocked words", [createProfanityGuardrail({ mode: "block" })]],
    ["length", [createMaxLengthGuardrail({ maxCharacters: 9 })]],
    ["blocked length", [createMaxLengthGuardrail({ maxCharacters: 90, mode: "block" })]],
    [
      "the bundles",
      [...createDefaultPIIGuardrails(), ...createDefaultSafetyGuardrails({ maxLength: { maxCharacters: 300 } })],
    ],
  ])("any chunking gives the result of the whole text: %s", async (_name, guardrails) => {
    const property = fc.asyncProperty(chunked, async (chunks) => {
      const streamed = await streamThrough(guardrails, chunks).then(
        (shown) => shown.join(""),
        (error) => error.message,
      );
      expect(streamed).toBe(await run(guardrails, chunks.join("")).catch((error) => error.message));
    });
    await fc.assert(property, { seed: 3, numRuns: 300 });
  });

  it("holds back only the word in progress", async () => {
    const shown = await streamThrough(createDefaultPIIGuardrails(), ["Mail bo", "b@exam", "ple.com or ", "not"]);
    expect(shown).toEqual(["Mail ", "", "[redacted-email] or ", "", "not"]);
  });

  it.each(["a", "a@", "a.", "(", "+ ", "fu"])("holds back a bounded amount of an endless run of %j", async (unit) => {
    const chunks = Array(200).fill(unit.repeat(100));
    const shown = await streamThrough([...createDefaultPIIGuardrails(), createProfanityGuardrail()], chunks);
    expect(shown.at(-1).length).toBeLessThan(600);
    expect(shown.join("")).toBe(chunks.join(""));
  });
});
