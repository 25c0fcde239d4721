import { createOpenAI } from "@ai-sdk/openai";
import { callId } from "./wire-server.fixture.ts";

export const openaiResponses = {
  model: (settings) => createOpenAI(settings)("gpt-5"),
  providerOptions: { openai: { store: false } },
  fault({ input }) {
    for (const [index, item] of input.entries()) {
      const results = input.filter((other) => other.type === "function_call_output" && other.call_id === item.call_id);
      if (item.type === "function_call" && results.length !== 1) return "No tool output found for function call.";
      if (item.type === "function_call" && input[index - 1].encrypted_content !== "sealed")
        return "A function call came without its reasoning item.";
      if (
        item.type === "function_call_output" &&
        !input.slice(0, index).some((other) => other.call_id === item.call_id)
      )
        return "No tool call found for output.";
      if (item.type === "reasoning" && input[index + 1]?.type !== "function_call")
        return "A reasoning item came without its following item.";
    }
  },
  events(body) {
    const last = body.input.at(-1);
    const item = (output_index, done, ...between) => [
      { type: "response.output_item.added", output_index, item: done },
      ...between,
      { type: "response.output_item.done", output_index, item: done },
    ];
    const id = callId(body);
    const output =
      last.type === "function_call_output"
        ? item(
            0,
            { type: "message", id: `msg_${id}` },
            ...["It is ", last.output].map((delta) => ({
              type: "response.output_text.delta",
              item_id: `msg_${id}`,
              output_index: 0,
              delta,
            })),
          )
        : [
            ...item(0, { type: "reasoning", id: `rs_${id}`, encrypted_content: "sealed" }),
            ...item(1, {
              type: "function_call",
              id: `fc_${id}`,
              call_id: id,
              name: "add",
              arguments: '{"a":1,"b":2}',
              status: "completed",
            }),
          ];
    return [
      { type: "response.created", response: { id: "resp", created_at: 1, model: "gpt-5" } },
      ...output,
      { type: "response.completed", response: { usage: { input_tokens: 7, output_tokens: 3 } } },
    ];
  },
};

export const openaiChat = {
  model: (settings) => createOpenAI(settings).chat("gpt-4o-mini"),
  fault({ messages }) {
    for (const [index, { role, tool_calls = [], tool_call_id }] of messages.entries()) {
      if (tool_calls.some(({ id }, offset) => messages[index + 1 + offset]?.tool_call_id !== id))
        return "tool_calls must be followed by tool messages.";
      if (role === "tool" && !messages[index - 1].tool_calls?.some(({ id }) => id === tool_call_id))
        return "A tool message must answer tool_calls.";
    }
  },
  events(body) {
    const last = body.messages.at(-1);
    const call = (fields) => ({ tool_calls: [{ index: 0, ...fields }] });
    const deltas =
      last.role === "tool"
        ? [{ content: "It is " }, { content: last.content }]
        : [
            call({ id: callId(body), type: "function", function: { name: "add", arguments: '{"a":1,' } }),
            call({ function: { arguments: '"b":2}' } }),
          ];
    const end = {
      choices: [{ index: 0, delta: {}, finish_reason: last.role === "tool" ? "stop" : "tool_calls" }],
      usage: { prompt_tokens: 7, completion_tokens: 3 },
    };
    return [...deltas.map((delta) => ({ choices: [{ index: 0, delta }] })), end];
  },
};
