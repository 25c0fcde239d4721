import { checkFunction, defineStep, invalidStep, type Step, type StepOptions } from "../definition/step.ts";
import type { StepContext, WorkflowTypes } from "../definition/step-context.ts";

/** Where one field comes from. A `path` is dotted, such as `user.emails.0`; one that leads nowhere gives `undefined`. */
export type MapSource<Data = unknown, Types extends WorkflowTypes = WorkflowTypes> =
  | { source: "value"; value: unknown }
  | { source: "data" | "input"; path?: string }
  | { source: "step"; stepId: string; path?: string }
  | { source: "context"; key: string; path?: string }
  | { source: "fn"; fn: (context: StepContext<Data, Types>) => unknown };

export type MapSources<Data, Types extends WorkflowTypes> = Record<string, MapSource<Data, Types>>;

type Field<Value, Key> = Key extends keyof Value ? Value[Key] : unknown;
type At<Value, Path> = Path extends `${infer Head}.${infer Rest}` ? At<Field<Value, Head>, Rest> : Field<Value, Path>;
type Picked<Value, Source> = Source extends { path: infer Path } ? At<Value, Path> : Value;

export type Mapped<Sources, Data, Input> = {
  -readonly [Key in keyof Sources]: Sources[Key] extends { source: "value"; value: infer Value }
    ? Value
    : Sources[Key] extends { fn: (context: never) => infer Returned }
      ? Awaited<Returned>
      : Sources[Key] extends { source: "data" }
        ? Picked<Data, Sources[Key]>
        : Sources[Key] extends { source: "input" }
          ? Picked<Input, Sources[Key]>
          : unknown;
};

const SOURCES = ["value", "data", "input", "step", "context", "fn"];

function follow(value: unknown, path = ""): unknown {
  let current = value;
  for (const key of path.split(".").filter(Boolean)) {
    if (current instanceof Map) current = current.get(key);
    else current = Object.hasOwn(Object(current), key) ? Reflect.get(Object(current), key) : undefined;
  }
  return current;
}

function read(id: string, from: MapSource, context: StepContext): unknown {
  if (from.source === "value") return from.value;
  if (from.source === "fn") return from.fn(context);
  if (from.source === "context") return follow(context.state.context.get(from.key), from.path);
  if (from.source !== "step") return follow(from.source === "data" ? context.data : context.getInitData(), from.path);
  const step = context.getStepData(from.stepId);
  if (!step) throw invalidStep(id, `reads step "${from.stepId}", which has not finished in this run`);
  return follow(step.output, from.path);
}

/** Builds a new object from the data, the input, earlier steps, the context, constants and functions. */
export function andMap<
  Data,
  Types extends WorkflowTypes = WorkflowTypes,
  const Sources extends MapSources<Data, Types> = MapSources<Data, Types>,
>(config: StepOptions & { map: Sources }): Step<Data, NoInfer<Mapped<Sources, Data, Types["input"]>>, Types> {
  const { id, map } = config;
  if (typeof map !== "object" || map === null) throw invalidStep(id, 'needs an object as "map"');
  const fields = Object.entries(map as Record<string, MapSource>);
  for (const [name, from] of fields) {
    if (!SOURCES.includes(from?.source))
      throw invalidStep(id, `needs one of ${SOURCES.join(", ")} as the source of "${name}"`);
    if (from.source === "fn") checkFunction(id, `${name}.fn`, from.fn);
  }
  return defineStep("map", config, {
    kind: "leaf",
    async execute(context) {
      const entries: [string, unknown][] = [];
      for (const [name, from] of fields) entries.push([name, await read(id, from, context)]);
      return Object.fromEntries(entries);
    },
  });
}
