import type { Awaitable } from "../../async/awaitable.ts";
import { checkInteger } from "../../errors/check-number.ts";
import { type Behaviour, type BlockOptions, checkFunction, defineStep, type Step } from "../definition/step.ts";
import type { StepContext, WorkflowTypes } from "../definition/step-context.ts";

export type ItemOf<Data> = Data extends readonly (infer Item)[] ? Item : unknown;

type Items<Data, Item, Types extends WorkflowTypes> = (context: StepContext<Data, Types>) => Awaitable<readonly Item[]>;
type MapItem<Data, Item, Mapped, Types extends WorkflowTypes> = (
  context: StepContext<Data, Types>,
  item: [Item] extends [never] ? ItemOf<Data> : Item,
  index: number,
) => Awaitable<Mapped>;

/**
 * `items` picks the list, which is otherwise the data itself, and `map` makes the step's input from an item. TypeScript
 * cannot carry what they return into a step that is written inline, so give that step an `inputSchema` or an annotation.
 */
export type ForEachConfig<Data, Item, Mapped, Output, Types extends WorkflowTypes> = BlockOptions & {
  /** An item that sleeps or is suspended keeps its place. Default: 1. */
  concurrency?: number;
} & (
    | { items?: undefined; map?: undefined; step: Step<ItemOf<Data>, Output, Types> }
    | {
        items: Items<Data, Item, Types>;
        map?: MapItem<Data, Item, Mapped, Types>;
        step: Step<NoInfer<Mapped>, Output, Types>;
      }
    | { items?: undefined; map: MapItem<Data, Item, Mapped, Types>; step: Step<NoInfer<Mapped>, Output, Types> }
  );

/** Runs a step for each item, and gives the outputs in the items' order. After a failure, no further item starts. */
export function andForEach<Data, Output, Types extends WorkflowTypes = WorkflowTypes, Item = never, Mapped = Item>(
  config: ForEachConfig<Data, Item, Mapped, Output, Types>,
): Step<Data, NoInfer<Output[]>, Types> {
  const { id, items, map, concurrency = 1 } = config;
  if (concurrency !== Number.POSITIVE_INFINITY) checkInteger(`concurrency of step "${id}"`, concurrency, 1);
  if (items !== undefined) checkFunction(id, "items", items);
  if (map !== undefined) checkFunction(id, "map", map);
  return defineStep("foreach", config, { kind: "each", concurrency, items, map } as Behaviour, [config.step]);
}
