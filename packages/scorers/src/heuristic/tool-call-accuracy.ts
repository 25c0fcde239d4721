import { buildScorer, KeelsonError, type Scorer, type ScorerPayload } from "@keelson/core";
import { parseContainer } from "../values.ts";

export interface ToolCallAccuracyOptions {
  id?: string;
  /** A tool that must be called. */
  expectedTool?: string;
  /** Tools that must be called in this order. It wins over `expectedTool`. An empty list expects no call at all. */
  expectedToolOrder?: string[];
  /** Forbids every other call. Default: false. */
  strictMode?: boolean;
}

type Params = Omit<ToolCallAccuracyOptions, "id">;

function expectedOf({ expectedTool, expectedToolOrder }: Params | ScorerPayload): string[] | undefined {
  const expected = parseContainer(expectedToolOrder) ?? (expectedTool === undefined ? undefined : [expectedTool]);
  if (expected === undefined || (Array.isArray(expected) && expected.every((name) => typeof name === "string")))
    return expected;
  throw new KeelsonError("SCORER_INPUT_INVALID", "expectedTool must be a name, and expectedToolOrder a list of names.");
}

function namesOf(toolCalls: unknown): string[] {
  const names = Array.isArray(toolCalls) ? toolCalls.map((call) => call?.toolName ?? call?.name ?? call) : [undefined];
  if (names.every((name) => typeof name === "string")) return names;
  throw new KeelsonError(
    "SCORER_INPUT_INVALID",
    'The payload needs "toolCalls". Have the runner return the agent\'s result.',
  );
}

/** Scores 1 if the expected tools were called. What the options leave open, the payload's fields of the same names say. */
export function createToolCallAccuracyScorerCode(options: ToolCallAccuracyOptions = {}): Scorer<ScorerPayload, Params> {
  const { id = "toolCallAccuracy", ...defaults } = options;
  expectedOf(defaults);
  return buildScorer<ScorerPayload, Params>({ id, label: "Tool-call accuracy", params: defaults })
    .score(({ payload, params }) => {
      const expected = expectedOf(params) ?? expectedOf(payload);
      if (!expected) return { score: null, reason: "Neither expectedTool nor expectedToolOrder is set." };
      const called = namesOf(payload.toolCalls);
      const found = called.reduce((count, name) => count + Number(name === expected[count]), 0);
      const isStrict = params.strictMode ?? String(payload.strictMode).toLowerCase() === "true";
      const extrasAllowed = !isStrict && expected.length > 0;
      return {
        score: Number(found === expected.length && (extrasAllowed || called.length === found)),
        metadata: { expected, called },
        reason: `Expected [${expected.join(", ")}], and [${called.join(", ")}] was called.`,
      };
    })
    .build();
}
