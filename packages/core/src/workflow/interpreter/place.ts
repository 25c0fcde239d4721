import type { Definition } from "../definition/definition.ts";
import type { Behaviour, Policy, StepNode } from "../definition/step.ts";
import type { Encoded } from "../journal/entry.ts";
import type { Segment } from "../runs/segment.ts";
import type { Stop } from "./stop.ts";

/** A workflow that is being walked: the run's own, or one that `andWorkflow` nests in it. */
export interface Frame {
  definition: Definition;
  path: string;
  input: Encoded;
  /** Stops the workflow's steps when one of them bails. */
  stop: Stop;
  parent?: Frame;
}

/** What a step inherits from those around it. */
export interface Scope {
  segment: Segment;
  frame: Frame;
  policy: Policy;
  stop: Stop;
}

/** One step at one path of one run. */
export interface Place extends Scope {
  node: StepNode;
  path: string;
  input: Encoded;
}

export interface PlaceOf<Kind extends Behaviour["kind"]> extends Scope, Omit<Place, "node"> {
  node: StepNode<Kind>;
}
