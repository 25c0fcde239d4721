import type { Agent } from "../agent/agent.ts";
import type { Memory } from "../memory/memory.ts";
import { FeedbackStore } from "./feedback-store.ts";

/**
 * An app's one store of feedback. If nobody chose a memory for the app, it uses that of the first agent that has its
 * own, so that links last as long as the replies that carry them.
 */
export function createAppFeedback(
  app: { memory: Memory; memoryWasChosen: boolean; agents(): Agent[] },
  baseUrl: string | undefined,
): FeedbackStore {
  let home = app.memoryWasChosen ? app.memory : undefined;
  const store = new FeedbackStore({
    baseUrl,
    // Settled at first use, as agents can be registered after the app is made.
    get storage() {
      home ??=
        app
          .agents()
          .map((agent) => agent.setup.options.memory)
          .find(Boolean) || app.memory;
      return home.storage;
    },
  });
  store.storageOf = (agentId) =>
    app
      .agents()
      .find((agent) => agent.id === agentId)
      ?.getMemory()?.storage;
  return store;
}
