import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from "@opentelemetry/sdk-trace-node";
import { describe, expect, it, vi } from "vitest";
import { checkInput, isParallel } from "./check-input.ts";
import { checkOutput } from "./check-output.ts";
import { scope, streamThrough } from "./guard.fixture.ts";
import { guardStream } from "./guard-stream.ts";
import {
  createEmailRedactorGuardrail,
  createInputGuardrail,
  createOutputGuardrail,
  GuardrailBlockedError,
} from "./index.ts";
import { runInputMiddlewares, runOutputMiddlewares } from "./run-middlewares.ts";

const shout = ({ outputText }) => ({ pass: true, action: "modify", modifiedOutput: outputText.toUpperCase() });

describe("guardrails", () => {
  it("each sees the last one's change and the original", async () => {
    const second = vi.fn(() => ({ pass: true }));
    const first = ({ inputText }) => ({ pass: true, modifiedInput: { said: inputText } });
    expect(await checkInput([first, second], "hi", scope)).toEqual({ said: "hi" });
    expect(second).toHaveBeenCalledWith({
      ...scope,
      input: { said: "hi" },
      inputText: '{"said":"hi"}',
      originalInput: "hi",
      originalInputText: "hi",
    });
  });

  it.each([{ pass: false }, { pass: true, action: "block" }, { pass: false, action: "allow" }])(
    "%j blocks, and ends the chain",
    async (result) => {
      const later = vi.fn();
      const blocking = {
        id: "no",
        severity: "critical",
        handler: () => ({ ...result, message: "Nope.", metadata: { a: 1 } }),
      };
      const error = await checkOutput([blocking, later], "x", scope).catch((thrown) => thrown);
      expect(error).toBeInstanceOf(GuardrailBlockedError);
      expect(error).toMatchObject({
        code: "GUARDRAIL_OUTPUT_BLOCKED",
        guardrailId: "no",
        severity: "critical",
        reason: "Nope.",
        metadata: { a: 1 },
      });
      expect(later).not.toHaveBeenCalled();
    },
  );

  it.each([undefined, true, { pass: true, action: "modify" }, { pass: true, action: "deny" }])(
    "the result %j lets nothing through",
    async (result) => {
      await expect(checkInput([() => result], "x", scope)).rejects.toThrow(/GUARDRAIL_RESULT_INVALID/);
    },
  );

  it("a parallel one may not modify", async () => {
    const guardrail = createInputGuardrail({
      execution: "parallel",
      handler: () => ({ pass: true, modifiedInput: "" }),
    });
    expect([guardrail, guardrail.handler].map(isParallel)).toEqual([true, false]);
    await expect(checkInput([guardrail], "x", scope)).rejects.toThrow(/cannot modify/);
  });

  it("one with no handler is refused", () => {
    expect(() => createOutputGuardrail({ id: "empty" })).toThrow(/OPTION_INVALID/);
  });

  it("their spans say what was decided and quote no text", async () => {
    const exporter = new InMemorySpanExporter();
    new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register();
    const refuse = ({ outputText }) => ({ pass: false, message: outputText, metadata: { outputText } });
    const crash = ({ inputText }) => Promise.reject(new Error(inputText));
    await expect(checkOutput([shout, refuse], "secret", scope)).rejects.toThrow("SECRET");
    await expect(checkInput([crash], "secret", scope)).rejects.toThrow("secret");
    const spans = exporter
      .getFinishedSpans()
      .map(({ name, attributes, events, status }) => ({ name, attributes, events, status }));
    expect(spans.map(({ name, attributes }) => [name, attributes["keelson.guardrail.action"]])).toEqual([
      ["guardrail shout", "modify"],
      ["guardrail refuse", "block"],
      ["guardrail crash", undefined],
    ]);
    expect(JSON.stringify(spans)).not.toMatch(/secret/i);
  });
});

describe("on a stream", () => {
  it("a plain handler holds the block until it is whole", async () => {
    expect(await streamThrough([shout], ["a", "b"])).toEqual(["", "", "AB"]);
  });

  it("a stream handler changes, drops and passes parts live", async () => {
    const streamHandler = ({ part, state, streamParts }) => {
      state.seen = (state.seen ?? 0) + 1;
      if (part.text === "drop") return null;
      if (part.text === "count") return { ...part, text: `${state.seen}/${streamParts.length}` };
    };
    expect(await streamThrough([{ streamHandler }], ["a", "drop", "count"])).toEqual(["a", "", "4/4", ""]);
  });

  it("its handler can still block at the end", async () => {
    const guardrail = {
      streamHandler: ({ part }) => part,
      handler: ({ outputText }) => ({ pass: outputText !== "ab" }),
    };
    await expect(streamThrough([guardrail], ["a", "b"])).rejects.toThrow(/GUARDRAIL_OUTPUT_BLOCKED/);
  });

  it("abort blocks even if the handler catches it", async () => {
    const streamHandler = ({ abort }) => {
      try {
        abort("Stop.");
      } catch {}
    };
    await expect(streamThrough([{ streamHandler }], ["a"])).rejects.toMatchObject({
      code: "GUARDRAIL_OUTPUT_BLOCKED",
      reason: "Stop.",
    });
  });

  it("interleaved blocks are guarded apart, and released before their own end", async () => {
    const guard = guardStream([createEmailRedactorGuardrail(), shout], scope);
    const delta = (id, text) => ({ type: "text-delta", id, text });
    const [start, end] = ["text-start", "text-end"].map((type) => (id) => ({
      type,
      id,
      providerMetadata: { p: { id } },
    }));
    const shown = [];
    for (const part of [
      start("1"),
      start("2"),
      delta("1", "a@exam"),
      delta("2", "hi "),
      delta("1", "ple.com"),
      end("2"),
      end("1"),
    ])
      shown.push(...(await guard(part)));
    expect(shown).toEqual([
      start("1"),
      start("2"),
      delta("2", "HI "),
      end("2"),
      delta("1", "[REDACTED-EMAIL]"),
      end("1"),
    ]);
  });
});

describe("middlewares", () => {
  it("replace the value in order, or keep it by returning nothing", async () => {
    const chain = [
      ({ input }) => `${input}!`,
      () => {},
      { handler: ({ input, originalInput, retryCount }) => `${input} ${originalInput} ${retryCount}` },
    ];
    expect(await runInputMiddlewares(chain, "a", scope, 2)).toEqual({ kind: "value", value: "a! a 2" });
  });

  it("ask for a retry, or stop the call", async () => {
    const aborting = (options) => [{ id: "m", handler: ({ abort }) => abort("Too short.", options) }];
    const details = { middlewareId: "m", reason: "Too short.", metadata: 1 };
    expect(await runOutputMiddlewares(aborting({ retry: true, metadata: 1 }), "a", scope, 0)).toEqual({
      kind: "retry",
      ...details,
    });
    await expect(runOutputMiddlewares(aborting({ metadata: 1 }), "a", scope, 0)).rejects.toMatchObject({
      code: "MIDDLEWARE_ABORTED",
      ...details,
    });
  });
});
