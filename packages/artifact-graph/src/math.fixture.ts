import { z } from "zod";
import { ArtifactGraph, dataArtifact, defineBuilder, defineCondition, tuplePartsArtifact } from "./index.ts";

const Start = dataArtifact("start", z.object({ value: z.number() }));
const Doubled = dataArtifact("doubled", z.object({ value: z.number() }));
const Report = tuplePartsArtifact("report", ["text"]);
type Artifacts = readonly [InstanceType<typeof Start>, InstanceType<typeof Doubled>, InstanceType<typeof Report>];

const builder = defineBuilder<Artifacts>();

/** Reads a number, doubles it if it is positive, and reports it. `onBuild` hears of each builder that runs. */
export function mathGraph(onBuild: (name: string, signal: AbortSignal) => unknown = () => {}) {
  const read = builder({
    name: "Read",
    inputs: () => [] as const,
    outputs: () => ["start"] as const,
    async *build({ history, signal }) {
      await onBuild("read", signal);
      const value = history.map(({ parts }) => Number(parts[0]?.text)).find(Number.isFinite);
      if (value !== undefined) yield Start.fromData({ data: { value } });
      else
        yield { state: "input-required", message: { role: "agent", parts: [{ type: "text", text: "Which number?" }] } };
    },
  });
  const double = builder({
    name: "Double",
    inputs: () => ["start"],
    outputs: () => ["doubled"],
    async *build({ inputs, signal }) {
      await onBuild("double", signal);
      yield Doubled.fromData({ data: { value: inputs.start.parsed().value * 2 } });
    },
  });
  const report = builder({
    name: "Report",
    inputs: () => ["doubled"],
    outputs: () => ["report"],
    async *build({ inputs, signal }) {
      await onBuild("report", signal);
      yield Report.fromParts({ parts: [{ type: "text", text: `${inputs.doubled.parsed().value}` }] });
    },
  });
  return new ArtifactGraph<Artifacts>(
    {
      start: (artifact) => new Start(artifact),
      doubled: (artifact) => new Doubled(artifact),
      report: (artifact) => new Report(artifact),
    },
    [report, double, read],
    // biome-ignore lint/suspicious/noThenProperty: a condition's `then` is a list, so it is no thenable
    [{ inputs: ["start"], if: (inputs) => inputs.start.parsed().value > 0, then: ["doubled"] }],
  );
}

/** Never called. Each marked line must be a type error. */
export function mistakes() {
  builder({
    name: "Wrong",
    inputs: () => ["start"],
    outputs: () => ["doubled"],
    async *build({ inputs }) {
      // @ts-expect-error not among its inputs
      inputs.doubled;
      // @ts-expect-error not the schema's type
      yield Doubled.fromData({ data: { value: "1" } });
    },
  });
  builder({
    name: "Other output",
    inputs: () => [],
    outputs: () => ["doubled"],
    // @ts-expect-error not among its outputs
    async *build() {
      yield Start.fromData({ data: { value: 1 } });
    },
  });
  // @ts-expect-error no such artifact
  builder({ name: "Unknown", inputs: () => ["nothing"], outputs: () => [], async *build() {} });
  // @ts-expect-error not the tuple's parts
  Report.fromParts({ parts: [{ type: "data", data: 1 }] });
  // @ts-expect-error a factory is missing
  new ArtifactGraph<Artifacts>({ start: (artifact) => new Start(artifact) }, []);
  defineCondition<Artifacts>()({
    inputs: ["start"],
    // @ts-expect-error not among its inputs
    if: (inputs) => inputs.doubled.parsed().value > 0,
    // biome-ignore lint/suspicious/noThenProperty: as above
    then: ["report"],
  });
}
