import { z } from "zod/v4";
import { mean, toText } from "../values.ts";
import { createJudge, type JudgeOptions, type JudgeScorer } from "./judge.ts";
import { NO_PASSAGES, onePerPassage, passagesOf } from "./passages.ts";

const TASK = `A search for "question" returned "passages". Give one verdict per passage, under its number. A passage is useful if it holds information that is needed to arrive at "answer". Being on the same subject is not enough. Judge each passage on its own, whatever its position.`;

/** Average precision: high when the useful passages come first. The answer is `expected`, or else the output. */
export function createContextPrecisionScorer(options: JudgeOptions = {}): JudgeScorer {
  return createJudge(
    {
      id: "contextPrecision",
      label: "Context precision",
      needs: ["input", "context"],
      async decide({ input, output, expected, context }, ask) {
        const passages = passagesOf(context);
        if (passages.length === 0) return NO_PASSAGES;
        const { reason, verdicts } = await ask(
          TASK,
          { question: toText(input), answer: toText(expected ?? output), passages },
          { verdicts: z.array(z.object({ number: z.number(), useful: z.boolean() })) },
        );
        const useful = onePerPassage(passages, verdicts).flatMap(({ number, useful }) => (useful ? number : []));
        const score = useful.length === 0 ? 0 : mean(useful.map((position, index) => (index + 1) / position));
        return { score, reason, metadata: { useful } };
      },
    },
    options,
  );
}
