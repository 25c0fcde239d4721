import { modelMessageSchema } from "ai";
import { describe, expect, it } from "vitest";
import * as core from "../index.ts";

const { messageHelpers: helpers } = core;
const text = (value) => ({ type: "text", text: value });
const pdf = { type: "file", url: "a.pdf", mediaType: "application/pdf" };
const png = { type: "file", url: "a.png", mediaType: "image/png" };
const parts = [pdf, text("Hello, "), { type: "reasoning", text: "hm" }, png, text("you")];

it("offers every helper as a named export too", () => {
  expect(Object.keys(helpers)).toHaveLength(20);
  expect({ ...core }).toMatchObject(helpers);
});

describe.each([
  ["content", (body) => body],
  ["a UI message", (body) => ({ id: "m", role: "user", metadata: { a: 1 }, parts: body })],
  ["a model message", (body) => ({ role: "user", content: body })],
])("on %s", (_name, wrap) => {
  const source = wrap(Object.freeze(parts.map((part) => Object.freeze(part))));

  it("extracts and checks", () => {
    expect(helpers.extractText(source)).toBe("Hello, you");
    expect(helpers.extractImageParts(source)).toEqual([png]);
    expect(helpers.extractFileParts(source)).toEqual([pdf, png]);
    expect(helpers.getContentLength(source)).toBe(5);
    const checks = ["hasTextPart", "hasImagePart", "hasFilePart", "hasContent", "isStructuredContent", "isTextContent"];
    expect(checks.filter((check) => helpers[check](source))).toEqual(checks.slice(0, 5));
    expect(checks.filter((check) => helpers[check](wrap([text("")])))).toEqual(["hasTextPart", "isStructuredContent"]);
  });

  it("changes text in a copy, and keeps the rest", () => {
    expect(helpers.mapMessageContent(source, (value) => value.toUpperCase())).toEqual(
      wrap(parts.with(1, text("HELLO, ")).with(4, text("YOU"))),
    );
    expect(helpers.prependToMessage(source, ">")).toEqual(wrap(parts.with(1, text(">Hello, "))));
    expect(helpers.appendToMessage(source, "!")).toEqual(wrap(parts.with(4, text("you!"))));
    expect(helpers.filterContentParts(source, (part) => part.type === "file")).toEqual(wrap([pdf, png]));
  });

  it("adds a text part where there is none", () => {
    expect(helpers.prependToMessage(wrap([png]), "a")).toEqual(wrap([text("a"), png]));
    expect(helpers.appendToMessage(wrap([png]), "a")).toEqual(wrap([png, text("a")]));
  });

  it("shortens to a string only when nothing is lost", () => {
    const cached = [{ ...text("a"), providerOptions: { anthropic: { cacheControl: { type: "ephemeral" } } } }];
    expect([[], [text("a")], cached, parts].map((body) => helpers.normalizeContent(wrap(body)))).toEqual([
      "",
      "a",
      cached,
      parts,
    ]);
  });
});

it("treats a string as one text part", () => {
  expect(helpers.normalizeToArray("hi")).toEqual([text("hi")]);
  expect([helpers.isTextContent("hi"), helpers.isStructuredContent("hi"), helpers.getContentLength("hi")]).toEqual([
    true,
    false,
    2,
  ]);
  expect(helpers.transformTextContent("hi", (value) => `${value}!`)).toBe("hi!");
  expect([true, false].map((keep) => helpers.filterContentParts("hi", () => keep))).toEqual(["hi", ""]);
});

it("stamps a user's message once, and no other role's", () => {
  const message = { id: "m", role: "user", parts: [text("a"), text("b")] };
  expect(helpers.addTimestampToMessage(message, "10:30").parts).toEqual([text("[10:30] a"), text("b")]);
  expect(helpers.addTimestampToMessage({ role: "user", content: "a" }).content).toMatch(/^\[\d{4}-.+Z\] a$/);
  const reply = { ...message, role: "assistant" };
  expect(helpers.addTimestampToMessage(reply)).toBe(reply);
});

it("builds content that the AI SDK accepts", () => {
  const builder = new helpers.MessageContentBuilder().addText("Look");
  expect(builder.build()).toBe("Look");
  const content = builder
    .addImage(new Uint8Array([1]))
    .addFile("AAAA", "application/pdf", "a.pdf")
    .addPart(text("!"))
    .build();
  expect(builder.clear().buildAsArray()).toEqual([]);
  expect(content.map((part) => part.type)).toEqual(["text", "image", "file", "text"]);
  expect(modelMessageSchema.safeParse({ role: "user", content }).success).toBe(true);
});
