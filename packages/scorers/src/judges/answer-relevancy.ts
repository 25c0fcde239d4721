import { z } from "zod/v4";
import { mean, toText } from "../values.ts";
import { badVerdict, createJudge, EMPTY_OUTPUT, type JudgeOptions, type JudgeScorer } from "./judge.ts";

const TASK = `Decide how well "answer" keeps to "question". Whether it is true does not matter here. List the answer's statements, leaving out greetings, and mark each one:
- direct: it answers the question, or part of it.
- related: it is on the subject, and does not answer.
- unrelated: it is about something else.
Set "evasive" if the answer declines, or commits to nothing.`;

const WORTH = { direct: 1, related: 0.5, unrelated: 0 };

/** The share of the output's statements that address the input. An evasive answer scores 0. */
export function createAnswerRelevancyScorer(options: JudgeOptions = {}): JudgeScorer {
  return createJudge(
    {
      id: "answerRelevancy",
      label: "Answer relevancy",
      needs: ["input"],
      async decide({ input, output }, ask) {
        const answer = toText(output);
        if (answer.trim() === "") return EMPTY_OUTPUT;
        const statement = z.object({ statement: z.string(), relevance: z.enum(["direct", "related", "unrelated"]) });
        const { reason, statements, evasive } = await ask(
          TASK,
          { question: toText(input), answer },
          { statements: z.array(statement), evasive: z.boolean() },
        );
        if (statements.length === 0 && !evasive)
          throw badVerdict("found no statement in an answer that it did not call evasive");
        const score = evasive ? 0 : mean(statements.map(({ relevance }) => WORTH[relevance]));
        return { score, reason, metadata: { statements, evasive } };
      },
    },
    options,
  );
}
