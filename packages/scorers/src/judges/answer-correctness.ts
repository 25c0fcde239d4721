import type { EmbeddingModel } from "ai";
import { z } from "zod/v4";
import { embeddedSimilarity } from "../embedding-similarity.ts";
import { toText } from "../values.ts";
import { badVerdict, checkShare, createJudge, EMPTY_OUTPUT, type JudgeOptions, type JudgeScorer } from "./judge.ts";

export interface AnswerCorrectnessOptions extends JudgeOptions {
  /** The share of the score that comes from matching facts. The rest is closeness in meaning. Default: 0.75. */
  options?: { factualityWeight?: number };
  /** Measures that closeness. Default: the judge rates it. */
  embeddingModel?: EmbeddingModel;
}

const TASK = `Compare "answer" with "reference", which is the correct answer to "question". Break both into short statements of one fact each, and put every fact in exactly one list:
- matched: the answer states it and the reference backs it, in any wording.
- unsupported: the answer states it, and the reference contradicts it or is silent.
- missed: the reference states it and the answer does not.
Then rate in "closeness" how near the two are in meaning as a whole.`;

const CLOSENESS = { same: 1, close: 0.75, partial: 0.5, distant: 0.25, unrelated: 0 };

/** The F1 of the output's facts against those of `expected`, blended with their closeness in meaning. */
export function createAnswerCorrectnessScorer(options: AnswerCorrectnessOptions = {}): JudgeScorer {
  const { factualityWeight = 0.75 } = options.options ?? {};
  checkShare("factualityWeight", factualityWeight);
  return createJudge(
    {
      id: "answerCorrectness",
      label: "Answer correctness",
      needs: ["expected"],
      async decide({ input, output, expected }, ask, signal) {
        const [answer, reference] = [toText(output), toText(expected)];
        if (answer.trim() === "") return EMPTY_OUTPUT;
        const facts = z.array(z.string());
        const { reason, matched, unsupported, missed, closeness } = await ask(
          TASK,
          { question: toText(input), answer, reference },
          {
            matched: facts,
            unsupported: facts,
            missed: facts,
            closeness: z.enum(["same", "close", "partial", "distant", "unrelated"]),
          },
        );
        const weighed = matched.length + (unsupported.length + missed.length) / 2;
        if (weighed === 0) throw badVerdict("found no fact in either text");
        const factuality = matched.length / weighed;
        const similarity = options.embeddingModel
          ? await embeddedSimilarity(options.embeddingModel, [answer, reference], signal)
          : CLOSENESS[closeness];
        const score = similarity + factualityWeight * (factuality - similarity);
        return { score, reason, metadata: { factuality, similarity, matched, unsupported, missed } };
      },
    },
    options,
  );
}
