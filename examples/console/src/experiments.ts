import { buildScorer, type StorageAdapter } from "@keelson/core";
import { createExperiment, runExperiment } from "@keelson/evals";

const items = [
  { input: "Where is my parcel?", expected: "shipping" },
  { input: "The parcel has not arrived.", expected: "shipping" },
  { input: "When will you deliver?", expected: "shipping" },
  { input: "Can I track my order?", expected: "shipping" },
  { input: "Do you deliver to marinas?", expected: "shipping" },
  { input: "I want a refund.", expected: "billing" },
  { input: "You charged me twice.", expected: "billing" },
  { input: "Please send the invoice again.", expected: "billing" },
  { input: "My card was declined.", expected: "billing" },
  { input: "Which rope suits a 9 m boat?", expected: "advice" },
  { input: "Which genoa track do I need?", expected: "advice" },
  { input: "Is this anchor big enough?", expected: "advice" },
];

const rightTeam = buildScorer({ id: "right-team" })
  .score(({ payload }) => Number(payload.output === payload.expected))
  .build();
const decided = buildScorer({ id: "decided" })
  .score(({ payload }) => Number(payload.output !== "unsure"))
  .build();

/** Two sets of keywords stand in for two prompts of a model that routes messages. */
const routers = {
  "Routing, first try": { shipping: /parcel/, billing: /refund/, advice: /Which/ },
  "Routing, second try": {
    shipping: /parcel|deliver|track/,
    billing: /refund|charged|invoice|card/,
    advice: /Which|anchor/,
  },
};

export async function runExperiments(storage: StorageAdapter): Promise<void> {
  for (const [label, teams] of Object.entries(routers)) {
    const experiment = createExperiment({
      id: "routing",
      label,
      dataset: { name: "customer-messages", items },
      runner: ({ item }) => Object.entries(teams).find(([, words]) => words.test(item.input))?.[0] ?? "unsure",
      scorers: [{ scorer: rightTeam, threshold: 1 }, decided],
      passCriteria: { type: "passRate", min: 0.8 },
    });
    await runExperiment(experiment, { storage });
  }
}
