// The real provider clients, against loopback servers that speak their wire formats and refuse a malformed history.
import { describe, expect, it } from "vitest";
import { adder, chat, setUp } from "../../agent/agent.fixture.ts";
import { Memory } from "../../index.ts";
import { anthropic } from "./anthropic.fixture.ts";
import { google } from "./google.fixture.ts";
import { openaiChat, openaiResponses } from "./openai.fixture.ts";
import { serveWire } from "./wire-server.fixture.ts";

globalThis.AI_SDK_LOG_WARNINGS = false;

describe.each(Object.entries({ openaiResponses, openaiChat, anthropic, google }))("%s", (_name, wire) => {
  async function connect() {
    const { settings, requests } = await serveWire(wire);
    const memory = new Memory({ workingMemory: { enabled: true } });
    const say = async (text, options) => {
      const { agent } = setUp("", {
        model: wire.model(settings),
        providerOptions: wire.providerOptions,
        memory,
        tools: [adder()],
        ...options,
      });
      return (await agent.streamText(text, chat)).result;
    };
    return { say, requests };
  }

  it("finishes a streamed tool turn, and a second from stored history", async () => {
    const { say, requests } = await connect();
    expect(await say("First sum")).toMatchObject({ text: "It is 3", usage: { inputTokens: 14, outputTokens: 6 } });
    expect((await say("Second sum")).text).toBe("It is 3");
    expect([requests.length, JSON.stringify(requests[2])]).toEqual([
      4,
      expect.stringMatching(/First sum.*It is 3.*Second sum/),
    ]);
  });

  it("accepts the history after an approval that nobody answered, and after a window that cuts a turn", async () => {
    const { say } = await connect();
    expect((await say("Sum", { tools: [adder({ needsApproval: true })] })).stoppedBy).toBe("approval");
    await say("Skip that");
    expect((await say("Once more", { contextLimit: 3 })).finishReason).toBe("stop");
  });

  it("is refused a result that lacks its call, which shows that the server checks", async () => {
    const { say } = await connect();
    await say("First sum");
    const orphan = {
      role: "tool",
      content: [{ type: "tool-result", toolCallId: "stray", toolName: "add", output: { type: "text", value: "1" } }],
    };
    const onPrepareModelMessages = ({ modelMessages }) => ({ modelMessages: modelMessages.toSpliced(4, 0, orphan) });
    await expect(say("Second sum", { hooks: { onPrepareModelMessages } })).rejects.toMatchObject({ statusCode: 400 });
  });
});
