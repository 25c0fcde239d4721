import {
  Bot,
  Box,
  Clock,
  Eye,
  Flag,
  GitBranch,
  GitFork,
  type IconNode,
  Repeat,
  Shield,
  Shuffle,
  Workflow,
} from "lucide";
import { useMemo, useState } from "preact/hooks";
import type { Run, Step, StepState } from "../api/shapes.ts";
import { formatElapsed } from "../text/format.ts";
import { Icon } from "../ui/icon.tsx";
import { Status, toneOf } from "../ui/status.tsx";
import { useFit } from "./use-fit.ts";

const KINDS: Record<Step["type"], [IconNode, string]> = {
  func: [Box, "Function"],
  agent: [Bot, "Agent"],
  tap: [Eye, "Tap"],
  map: [Shuffle, "Map"],
  guardrail: [Shield, "Guardrail"],
  when: [GitBranch, "Only if"],
  branch: [GitBranch, "Branch"],
  all: [GitFork, "In parallel"],
  race: [Flag, "Race"],
  foreach: [Repeat, "For each"],
  loop: [Repeat, "Loop"],
  sleep: [Clock, "Sleep"],
  "sleep-until": [Clock, "Sleep until"],
  workflow: [Workflow, "Workflow"],
};

export interface Selection {
  path: string;
  step: Step;
}

interface Scene {
  run?: Run;
  /** The steps that have started, by the path above them. Below a loop, that ends in the number of the pass. */
  started: Map<string, StepState[]>;
  selected?: string;
  onSelect(selection: Selection): void;
}

const above = (path: string) => path.slice(0, Math.max(0, path.lastIndexOf("/")));
const lastOf = (path: string) => path.slice(path.lastIndexOf("/") + 1);

/** A loop shows one pass at a time: the one chosen, or else the first that needs attention, or else the latest. */
function usePass({ started }: Scene, path: string, loops: boolean) {
  const [chosen, choose] = useState<number>();
  const passes = loops ? [...started].filter(([key]) => key !== "" && above(key) === path) : [];
  const count = passes.reduce((most, [key]) => Math.max(most, Number(lastOf(key)) + 1), 0);
  const notable = passes.find(([, steps]) => steps.some(({ status }) => status === "error" || status === "suspended"));
  const usual = notable ? Number(lastOf(notable[0])) : Math.max(0, count - 1);
  return { count, pass: chosen ?? usual, choose };
}

function Node({ step, parent, scene }: { step: Step; parent: string; scene: Scene }) {
  const path = parent ? `${parent}/${step.key}` : step.key;
  const state = scene.run && Object.hasOwn(scene.run.steps, path) ? scene.run.steps[path] : undefined;
  const [icon, kind] = KINDS[step.type] ?? KINDS.func;
  const loops = step.type === "foreach" || step.type === "loop";
  const { count, pass, choose } = usePass(scene, path, loops);
  const made =
    step.dynamic && scene.started.get(path)?.map(({ id, name, type, path }) => ({ id, name, type, key: lastOf(path) }));
  const inner: Step[] = made || step.steps || [];
  const elapsed = state && formatElapsed(state);
  const head = (
    <button
      type="button"
      class="node"
      data-tone={toneOf(state?.status)}
      data-idle={scene.run && (!state || state.status === "skipped")}
      aria-pressed={scene.selected === path}
      onClick={() => scene.onSelect({ path, step })}
    >
      <Icon of={icon} />
      <span>
        <strong class="clip" title={step.name}>
          {step.name}
        </strong>
        <span class="clip hint">
          {[step.type === "func" && elapsed ? "" : kind, step.agentId, elapsed].filter(Boolean).join(" · ")}
        </span>
      </span>
      {state && <Status is={state.status} />}
    </button>
  );
  if (inner.length === 0) return <li>{head}</li>;
  return (
    <li>
      <div class="group">
        {head}
        <ol class={["all", "race", "branch"].includes(step.type) ? "lanes" : "flow"}>
          {inner.map((child) => (
            <Node key={child.key} step={child} parent={loops ? `${path}/${pass}` : path} scene={scene} />
          ))}
        </ol>
        {count > 1 && (
          <label class="row hint pass">
            {step.type === "loop" ? "Pass" : "Item"}
            <input
              type="number"
              min={1}
              max={count}
              value={pass + 1}
              onChange={({ currentTarget }) =>
                choose(Math.min(count, Math.max(1, Math.trunc(Number(currentTarget.value)))) - 1)
              }
            />
            of {count}
          </label>
        )}
      </div>
    </li>
  );
}

/** A workflow is a tree, so nested lists lay it out, and the keyboard and screen readers follow it in order. */
export function Graph({ steps, ...scene }: Omit<Scene, "started"> & { steps: Step[] }) {
  const started = useMemo(
    () => Map.groupBy(Object.values(scene.run?.steps ?? {}), ({ path }) => above(path)),
    [scene.run],
  );
  const drawing = useFit<HTMLOListElement>();
  return (
    <section class="card graph" aria-label="Graph">
      <ol ref={drawing} class="flow">
        <li>
          <span class="terminal">Start</span>
        </li>
        {steps.map((step) => (
          <Node key={step.key} step={step} parent="" scene={{ ...scene, started }} />
        ))}
        <li>
          <span class="terminal">End</span>
        </li>
      </ol>
    </section>
  );
}
