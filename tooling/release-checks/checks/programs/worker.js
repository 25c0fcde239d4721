import { agent } from "./counting-agent.js";

export default {
  fetch: async () => (await agent.streamText("Count", { conversationId: "c" })).toTextStreamResponse(),
};
