import { KeelsonError } from "../../errors/keelson-error.ts";
import type { History } from "../journal/history.ts";
import type { Definition } from "./definition.ts";
import type { Child, Children, StepNode } from "./step.ts";

export function childrenOf(node: StepNode): Children {
  return node.kind === "workflow" ? node.definition.children : node.children;
}

type Location =
  | { kind: "found"; child: Child; workflow: Definition }
  /** The path leads into steps that a function makes, or into a step that `skip` passed over. */
  | { kind: "hidden" }
  | { kind: "missing" };

/** Follows a path down the tree. `workflow` is the innermost workflow that holds the step. */
export function locateStep(root: Definition, path: string, skip?: (ancestor: string) => boolean): Location {
  const segments = path.split("/");
  let { children } = root;
  let workflow = root;
  for (let at = 0; ; at++) {
    const child = children.get(segments[at] ?? "");
    if (!child) return { kind: "missing" };
    if (at === segments.length - 1) return { kind: "found", child, workflow };
    const { node } = child;
    if ((node.kind === "all" && node.expand) || skip?.(segments.slice(0, at + 1).join("/"))) return { kind: "hidden" };
    if (node.kind === "each" || node.kind === "loop") at++;
    if (node.kind === "workflow") workflow = node.definition;
    children = childrenOf(node);
  }
}

export function definitionChanged(workflowId: string, path: string, fault: string): KeelsonError {
  const advice = "The run is unchanged. Continue it with the earlier definition, or cancel it.";
  const message = `This run of workflow "${workflowId}" has reached step "${path}", which ${fault}. ${advice}`;
  return new KeelsonError("WORKFLOW_DEFINITION_CHANGED", message);
}

/** Throws unless every step that the run has started is still where it was. What lies ahead of it may change freely. */
export function checkDefinition(definition: Definition, history: History): void {
  const isFinished = (path: string) => history.steps.get(path)?.endAt !== undefined;
  for (const { path, type, index } of history.steps.values()) {
    const location = locateStep(definition, path, isFinished);
    if (location.kind === "missing") throw definitionChanged(definition.id, path, "no longer exists");
    if (location.kind === "hidden") continue;
    const { node, index: now } = location.child;
    if (node.type !== type)
      throw definitionChanged(definition.id, path, `was a ${type} step and is now a ${node.type} step`);
    if (now !== index)
      throw definitionChanged(definition.id, path, `has moved from position ${index + 1} to ${now + 1}`);
  }
}
