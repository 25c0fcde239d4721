import { createAnthropic } from "@ai-sdk/anthropic";
import { callId } from "./wire-server.fixture.ts";

const idsOf = (message, type) =>
  (message?.content ?? [])
    .filter((block) => block.type === type)
    .map((block) => block.tool_use_id ?? block.id)
    .join();

export const anthropic = {
  model: (settings) => createAnthropic(settings)("claude-sonnet-4-5"),
  fault({ messages }) {
    for (const [index, message] of messages.entries()) {
      if (message.role !== (index % 2 ? "assistant" : "user")) return "Roles must alternate, starting with the user.";
      if (idsOf(message, "tool_use") !== idsOf(messages[index + 1], "tool_result"))
        return "Each tool_use needs a tool_result in the next message.";
      if (idsOf(message, "tool_use") && message.content[0].signature !== "signed")
        return "A tool_use must follow its signed thinking block.";
      if (message.content.length === 0 || message.content.some((block) => block.text === ""))
        return "Content must not be empty.";
    }
  },
  events(body) {
    const result = body.messages.at(-1).content.find((block) => block.type === "tool_result");
    const block = (index, content_block, ...deltas) => [
      { type: "content_block_start", index, content_block },
      ...deltas.map((delta) => ({ type: "content_block_delta", index, delta })),
      { type: "content_block_stop", index },
    ];
    const blocks = result
      ? block(
          0,
          { type: "text", text: "" },
          ...["It is ", result.content].map((text) => ({ type: "text_delta", text })),
        )
      : [
          ...block(
            0,
            { type: "thinking", thinking: "" },
            { type: "thinking_delta", thinking: "Add." },
            { type: "signature_delta", signature: "signed" },
          ),
          ...block(
            1,
            { type: "tool_use", id: callId(body), name: "add", input: {} },
            { type: "input_json_delta", partial_json: '{"a":1,"b":2}' },
          ),
        ];
    return [
      { type: "message_start", message: { id: "msg", model: "claude", role: "assistant", usage: { input_tokens: 7 } } },
      ...blocks,
      { type: "message_delta", delta: { stop_reason: result ? "end_turn" : "tool_use" }, usage: { output_tokens: 3 } },
      { type: "message_stop" },
    ];
  },
};
