import { KeelsonError } from "@keelson/core";
import type { ArtifactBuilder, ArtifactCondition, ArtifactList } from "./builders.ts";

export type Builder = ArtifactBuilder<ArtifactList>;
export type Condition = ArtifactCondition<ArtifactList>;

export interface PlannedBuilder {
  builder: Builder;
  inputs: readonly string[];
  outputs: readonly string[];
  conditions: Condition[];
  /** The makers of its inputs, and of its conditions' inputs. */
  after: Set<PlannedBuilder>;
}

function fault(code: string, message: string): KeelsonError {
  return new KeelsonError(`GRAPH_${code}`, message);
}

/** Every builder that is left waits for another that is left, so walking from any of them must come round. */
function describeCycle(left: Set<PlannedBuilder>): string {
  const path = new Set<PlannedBuilder>();
  let at = [...left].at(0);
  while (at && !path.has(at)) {
    path.add(at);
    at = [...at.after].find((other) => left.has(other));
  }
  const walked = [...path, at];
  return walked
    .slice(walked.indexOf(at))
    .map((step) => `"${step?.builder.name}"`)
    .join(" needs ");
}

function inOrder(planned: PlannedBuilder[]): PlannedBuilder[] {
  const waitsFor = new Map(planned.map((one) => [one, one.after.size]));
  const followers = Map.groupBy(
    planned.flatMap((one) => [...one.after].map((before) => ({ before, one }))),
    ({ before }) => before,
  );
  const ordered = planned.filter(({ after }) => after.size === 0);
  const left = new Set(planned);
  for (const done of ordered) {
    left.delete(done);
    for (const { one } of followers.get(done) ?? []) {
      waitsFor.set(one, (waitsFor.get(one) ?? 0) - 1);
      if (waitsFor.get(one) === 0) ordered.push(one);
    }
  }
  if (left.size > 0) throw fault("CYCLE", `The builders wait for each other: ${describeCycle(left)}.`);
  return ordered;
}

/** Checks a graph, and lists its builders so that each comes after those that it waits for. */
export function plan(
  ids: Set<string>,
  builders: readonly Builder[],
  conditions: readonly Condition[],
): PlannedBuilder[] {
  const planned = builders.map((builder): PlannedBuilder => {
    const [inputs, outputs] = [builder.inputs(), builder.outputs()];
    const gates = conditions.filter(({ then }) => then.some((id) => inputs.includes(id) || outputs.includes(id)));
    return { builder, inputs, outputs, conditions: gates, after: new Set() };
  });
  const producers = new Map<string, PlannedBuilder>();
  for (const one of planned)
    for (const id of one.outputs) {
      const { name } = one.builder;
      const other = producers.get(id)?.builder.name;
      if (!ids.has(id)) throw fault("UNKNOWN_ARTIFACT", `Builder "${name}" makes "${id}", which has no factory.`);
      if (other !== undefined) throw fault("DOUBLE_PRODUCER", `Both "${other}" and "${name}" make "${id}". Keep one.`);
      producers.set(id, one);
    }
  const producerOf = (id: string, user: string) => {
    const producer = producers.get(id);
    if (!producer) throw fault("MISSING_PRODUCER", `${user} needs "${id}", which no builder makes.`);
    return producer;
  };
  for (const [index, { inputs, then }] of conditions.entries())
    for (const id of [...inputs, ...then]) producerOf(id, `Condition ${index + 1}`);
  for (const one of planned)
    for (const id of [...one.inputs, ...one.conditions.flatMap(({ inputs }) => inputs)])
      one.after.add(producerOf(id, `Builder "${one.builder.name}"`));
  return inOrder(planned);
}
