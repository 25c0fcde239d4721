import { z } from "zod/v4";
import { mean, toText } from "../values.ts";
import { badVerdict, createJudge, type JudgeOptions, type JudgeScorer } from "./judge.ts";
import { NO_PASSAGES, passagesOf } from "./passages.ts";

const TASK = `"reference" is the correct answer to "question". Break it into short statements of one fact each. Mark a statement as supported only if a reader who had nothing but "passages" could conclude it. What you know yourself does not count.`;

/** The share of the facts in `expected` that the context supports. */
export function createContextRecallScorer(options: JudgeOptions = {}): JudgeScorer {
  return createJudge(
    {
      id: "contextRecall",
      label: "Context recall",
      needs: ["expected", "context"],
      async decide({ input, expected, context }, ask) {
        const passages = passagesOf(context);
        if (passages.length === 0) return NO_PASSAGES;
        const { reason, statements } = await ask(
          TASK,
          { question: toText(input), reference: toText(expected), passages },
          { statements: z.array(z.object({ statement: z.string(), supported: z.boolean() })) },
        );
        if (statements.length === 0) throw badVerdict("found no statement in the expected answer");
        return { score: mean(statements.map(({ supported }) => Number(supported))), reason, metadata: { statements } };
      },
    },
    options,
  );
}
