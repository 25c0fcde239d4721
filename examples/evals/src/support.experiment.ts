import { createExperiment } from "@keelson/evals";
import { scorers } from "@keelson/scorers";
import { prompts, supportAgent } from "./support-agent.ts";

export function supportExperiment(instructions: string) {
  const agent = supportAgent(instructions);
  return createExperiment({
    id: "support",
    dataset: { file: new URL("../support.csv", import.meta.url) },
    runner: ({ item, signal }) => agent.generateText(item.input, { abortSignal: signal }),
    scorers: [{ scorer: scorers.levenshtein, threshold: 0.9 }],
    passCriteria: [
      { type: "passRate", min: 0.8 },
      { type: "noRegression", allowMissingBaseline: true },
    ],
  });
}

export default supportExperiment(process.env.SUPPORT_PROMPT === "shortened" ? prompts.shortened : prompts.current);
