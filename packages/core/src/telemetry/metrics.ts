import { type Attributes, createNoopMeter, type Meter, type MeterProvider, metrics } from "@opentelemetry/api";
import { toError } from "../errors/message-of.ts";
import { errorTypeOf } from "./describe-error.ts";

const doubling = (first: number, factor: number) => Array.from({ length: 14 }, (_, index) => first * factor ** index);

function createInstruments(meter: Meter) {
  const seconds = (name: string, description: string) =>
    meter.createHistogram(name, { description, unit: "s", advice: { explicitBucketBoundaries: doubling(0.01, 2) } });
  return {
    model: seconds("gen_ai.client.operation.duration", "How long one attempt at a model call took."),
    agent: seconds("gen_ai.invoke_agent.duration", "How long an agent call took."),
    tool: seconds("gen_ai.execute_tool.duration", "How long a tool call took."),
    step: seconds("keelson.workflow.step.duration", "How long a workflow step ran in one process."),
    firstChunk: seconds("gen_ai.client.operation.time_to_first_chunk", "The wait for a streamed answer's first part."),
    tokens: meter.createHistogram("gen_ai.client.token.usage", {
      description: "The tokens of one model call.",
      unit: "{token}",
      advice: { explicitBucketBoundaries: doubling(1, 4) },
    }),
    errors: meter.createCounter("keelson.errors", { description: "Failed operations.", unit: "{error}" }),
  };
}

type Instruments = ReturnType<typeof createInstruments>;

/** Instruments belong to a provider, and the global one can be replaced at any time. */
const byProvider = new WeakMap<MeterProvider, Instruments | null>();

/** `null` while no metrics SDK is registered. */
export function instruments(): Instruments | null {
  const provider = metrics.getMeterProvider();
  let made = byProvider.get(provider);
  if (made === undefined) {
    const meter = provider.getMeter("keelson");
    made = meter === createNoopMeter() ? null : createInstruments(meter);
    byProvider.set(provider, made);
  }
  return made;
}

type Operation = "model" | "agent" | "tool" | "step";

/** The attributes must have few distinct values, so no user, conversation or run belongs in them. */
export function recordDuration(
  what: Operation,
  attributes: Attributes,
  startedAt: number,
  failure?: { error?: unknown },
): void {
  const made = instruments();
  if (!made) return;
  const all = failure ? { ...attributes, "error.type": errorTypeOf(toError(failure.error)) } : attributes;
  made[what].record((performance.now() - startedAt) / 1000, all);
  if (failure) made.errors.add(1, all);
}

/** Records how long `work` takes, and counts its failure: a rejection, or an outcome that holds an `error`. */
export function measured<T>(what: Operation, attributes: Attributes, work: () => Promise<T>): Promise<T> {
  if (!instruments()) return work();
  const startedAt = performance.now();
  return work().then(
    (outcome) => {
      recordDuration(what, attributes, startedAt, "error" in Object(outcome) ? Object(outcome) : undefined);
      return outcome;
    },
    (error) => {
      recordDuration(what, attributes, startedAt, { error });
      throw error;
    },
  );
}
