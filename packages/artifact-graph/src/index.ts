export { ArtifactGraph, type GraphRunOptions } from "./artifact-graph.ts";
export {
  type DataArtifact,
  type DataArtifactClass,
  dataArtifact,
  type PartsArtifact,
  type PartsArtifactClass,
  tuplePartsArtifact,
  UniqueArtifact,
} from "./artifacts.ts";
export {
  type ArtifactBuilder,
  type ArtifactCondition,
  type ArtifactFactories,
  type BuildContext,
  defineBuilder,
  defineCondition,
} from "./builders.ts";
export type * from "./graph-types.ts";
