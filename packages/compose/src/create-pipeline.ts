import { KeelsonError } from "@keelson/core";
import { type AnyAgent, ComposableAgent, type InputOf, type OutputOf, type SimpleAgent } from "./composable-agent.ts";
import { Handoff } from "./handoff.ts";

type Link = { from: AnyAgent; to: AnyAgent };
type StoppedAt<Step> = Step extends Handoff<infer _I, infer _M, infer _N, infer _O, infer Stopped> ? Stopped : never;
type Last<Step> = OutputOf<Step extends Link ? Step["to"] : Step>;

/** What a step must be to follow `Before`. */
type Follower<Before, Step> = Before extends Link
  ? Step extends Link
    ? Last<Before> extends OutputOf<Step["from"]>
      ? unknown
      : never
    : SimpleAgent<InputOf<Before["to"]>, unknown>
  : Step extends Link
    ? OutputOf<Before> extends OutputOf<Step["from"]>
      ? unknown
      : never
    : SimpleAgent<OutputOf<Before>, unknown>;

type Fitting<Steps, Done extends unknown[] = [unknown]> = Steps extends readonly [
  infer Before,
  infer Step,
  ...infer Rest,
]
  ? Fitting<[Step, ...Rest], [...Done, Follower<Before, Step>]>
  : Readonly<Done>;

type PipelineOutput<Steps extends readonly unknown[]> =
  StoppedAt<Steps[number]> | (Steps extends readonly [...unknown[], infer Step] ? Last<Step> : never);

type Stage = SimpleAgent<unknown, unknown> | Handoff<unknown, unknown, unknown, unknown>;

/** Puts each handoff between its two agents, adding those that the list leaves out. */
function expand(steps: readonly Stage[]): Stage[] {
  const stages: Stage[] = [];
  for (const [index, step] of steps.entries()) {
    if (!(step instanceof Handoff)) {
      stages.push(step);
      continue;
    }
    if (index === 0) stages.push(step.from);
    const following = steps[index + 1];
    const target = following && !(following instanceof Handoff) ? following : undefined;
    const [before, after] = [stages.at(-1)?.name, (target ?? step.to).name];
    // By name, because a wrapper such as `retry(agent)` may stand in for the agent.
    if (before !== step.from.name || after !== step.to.name)
      throw new KeelsonError(
        "PIPELINE_INVALID",
        `The handoff from "${step.from.name}" to "${step.to.name}" stands between "${before}" and "${after}".`,
      );
    stages.push(step, ...(target ? [] : [step.to]));
  }
  return stages;
}

/** Runs agents in order, each once. A handoff between two adapts the value, or ends the pipeline early with it. */
export function createPipeline<const Steps extends readonly [AnyAgent, ...AnyAgent[]]>(
  steps: Steps & NoInfer<Fitting<Steps>>,
  { name = "pipeline", description }: { name?: string; description?: string } = {},
): ComposableAgent<InputOf<Steps[0]>, PipelineOutput<Steps>> {
  const stages = expand(steps as unknown as Stage[]);
  const about = {
    name,
    description,
    inputSchema: stages[0]?.inputSchema,
    model: stages.find(({ model }) => model)?.model,
  };
  return new ComposableAgent(about, async (first, options) => {
    let input: unknown;
    let value: unknown = first;
    for (const stage of stages) {
      options.abortSignal?.throwIfAborted();
      if (stage instanceof Handoff) {
        const crossed = await stage.cross(value, input);
        if (!crossed) break;
        value = crossed.next;
      } else {
        input = value;
        value = await stage.execute(input, options);
      }
    }
    return value as PipelineOutput<Steps>;
  });
}
