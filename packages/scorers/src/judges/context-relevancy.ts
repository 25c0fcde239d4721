import { z } from "zod/v4";
import { mean, toText } from "../values.ts";
import { createJudge, type JudgeOptions, type JudgeScorer } from "./judge.ts";
import { NO_PASSAGES, onePerPassage, passagesOf } from "./passages.ts";

const TASK = `A search for "question" returned "passages". Give one verdict per passage, under its number:
- answers: it answers the question, or part of it.
- background: it helps to understand an answer, and gives none.
- none: someone who asked the question would not miss it.`;

const WORTH = { answers: 1, background: 0.5, none: 0 };

/** The mean relevance of the context's passages to the input. */
export function createContextRelevancyScorer(options: JudgeOptions = {}): JudgeScorer {
  return createJudge(
    {
      id: "contextRelevancy",
      label: "Context relevancy",
      needs: ["input", "context"],
      async decide({ input, context }, ask) {
        const passages = passagesOf(context);
        if (passages.length === 0) return NO_PASSAGES;
        const { reason, verdicts } = await ask(
          TASK,
          { question: toText(input), passages },
          { verdicts: z.array(z.object({ number: z.number(), relevance: z.enum(["answers", "background", "none"]) })) },
        );
        const relevance = onePerPassage(passages, verdicts).map((verdict) => verdict.relevance);
        return { score: mean(relevance.map((level) => WORTH[level])), reason, metadata: { relevance } };
      },
    },
    options,
  );
}
