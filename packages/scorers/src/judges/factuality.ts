import { z } from "zod/v4";
import { toText } from "../values.ts";
import { createJudge, EMPTY_OUTPUT, type JudgeOptions, type JudgeScorer } from "./judge.ts";

const TASK = `"reference" is the correct answer to "question". Look only at the facts in "answer", not at its style, and choose the first relation that holds:
- contradicts: one of its facts cannot be true if the reference is.
- unrelated: it gives none of the reference's facts.
- incomplete: it leaves out a fact of the reference that the question asks for.
- extended: it has the reference's facts, and adds others that the reference cannot confirm.
- equivalent: it has the same facts.`;

const WORTH = { contradicts: 0, unrelated: 0, incomplete: 0.4, extended: 0.6, equivalent: 1 };

/** Whether the output's facts agree with `expected`. */
export function createFactualityScorer(options: JudgeOptions = {}): JudgeScorer {
  return createJudge(
    {
      id: "factuality",
      label: "Factuality",
      needs: ["expected"],
      async decide({ input, output, expected }, ask) {
        const answer = toText(output);
        if (answer.trim() === "") return EMPTY_OUTPUT;
        const { reason, relation } = await ask(
          TASK,
          { question: toText(input), answer, reference: toText(expected) },
          { relation: z.enum(["contradicts", "unrelated", "incomplete", "extended", "equivalent"]) },
        );
        return { score: WORTH[relation], reason, metadata: { relation } };
      },
    },
    options,
  );
}
