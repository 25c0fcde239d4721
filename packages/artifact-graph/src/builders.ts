import type { Awaitable } from "@keelson/core/adapter";
import type { UniqueArtifact } from "./artifacts.ts";
import type { Artifact, GraphTask, Message, StatusUpdate } from "./graph-types.ts";

export type ArtifactList = readonly UniqueArtifact[];
export type IdOf<All extends ArtifactList> = All[number]["id"];
type Named<All extends ArtifactList, Id> = Extract<All[number], { id: Id }>;
export type Inputs<All extends ArtifactList, Ids extends string> = { [Id in Ids]: Named<All, Id> };

/** For each artifact, how to read it back from what a task has stored. */
export type ArtifactFactories<All extends ArtifactList> = { [Id in IdOf<All>]: (artifact: Artifact) => Named<All, Id> };

export interface BuildContext<Given> {
  task: GraphTask;
  history: Message[];
  inputs: Given;
  /** Aborts when the run is cancelled, or its reader leaves. */
  signal: AbortSignal;
}

export interface ArtifactBuilder<
  All extends ArtifactList,
  In extends IdOf<All> = IdOf<All>,
  Out extends IdOf<All> = IdOf<All>,
> {
  name: string;
  inputs(): readonly In[];
  outputs(): readonly Out[];
  /** Yields each output, and any progress. A status other than `working` ends the builder, and the run ends with it. */
  build(context: BuildContext<Inputs<All, NoInfer<In>>>): AsyncIterable<Named<All, NoInfer<Out>> | StatusUpdate>;
}

/** Gates every builder that takes or makes an artifact in `then`. */
export interface ArtifactCondition<All extends ArtifactList, In extends IdOf<All> = IdOf<All>> {
  inputs: readonly In[];
  if(inputs: Inputs<All, NoInfer<In>>): Awaitable<boolean>;
  then: readonly IdOf<All>[];
}

/** Called twice, so that the artifacts are given as a type while a builder's inputs and outputs are inferred. */
export function defineBuilder<All extends ArtifactList>() {
  return <const In extends IdOf<All> = never, const Out extends IdOf<All> = never>(
    builder: ArtifactBuilder<All, In, Out>,
  ): ArtifactBuilder<All, In, Out> => builder;
}

/** As `defineBuilder`: the condition's `if` then sees only its own inputs. */
export function defineCondition<All extends ArtifactList>() {
  return <const In extends IdOf<All> = never>(condition: ArtifactCondition<All, In>): ArtifactCondition<All, In> =>
    condition;
}
