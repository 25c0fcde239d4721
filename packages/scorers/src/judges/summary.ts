import { z } from "zod/v4";
import { mean, toText } from "../values.ts";
import { badVerdict, createJudge, EMPTY_OUTPUT, type JudgeOptions, type JudgeScorer } from "./judge.ts";

const TASK = `"summary" is meant to sum up "source". In "points", list the few things in the source that a reader must not miss, and mark those that the summary covers. If there is a "reference" summary, take the points from that. In "claims", list what the summary asserts, and mark what the source supports.`;

/** The lower of two shares: the input's key points that the output covers, and the output's claims that the input supports. */
export function createSummaryScorer(options: JudgeOptions = {}): JudgeScorer {
  return createJudge(
    {
      id: "summary",
      label: "Summary quality",
      needs: ["input"],
      async decide({ input, output, expected }, ask) {
        const summary = toText(output);
        if (summary.trim() === "") return EMPTY_OUTPUT;
        const { reason, points, claims } = await ask(
          TASK,
          { source: toText(input), summary, reference: toText(expected) || undefined },
          {
            points: z.array(z.object({ point: z.string(), covered: z.boolean() })),
            claims: z.array(z.object({ claim: z.string(), supported: z.boolean() })),
          },
        );
        if (points.length === 0) throw badVerdict("found no key point in the source");
        const coverage = mean(points.map(({ covered }) => Number(covered)));
        const faithfulness = claims.length === 0 ? 0 : mean(claims.map(({ supported }) => Number(supported)));
        return {
          score: Math.min(coverage, faithfulness),
          reason,
          metadata: { coverage, faithfulness, points, claims },
        };
      },
    },
    options,
  );
}
