import { KeelsonError, type Schema, ValidationError } from "@keelson/core";
import { toJsonValue } from "@keelson/core/adapter";
import type { Artifact, Part } from "./graph-types.ts";

type Details = Pick<Artifact, "name" | "description" | "metadata">;

/** An artifact that a graph knows by `id`. Extend it for a shape that the two helpers do not cover. */
export class UniqueArtifact<Id extends string = string> {
  readonly id: Id;
  readonly artifact: Artifact;

  constructor(id: Id, artifact: Artifact) {
    this.id = id;
    this.artifact = { ...artifact, artifactId: id, name: artifact.name ?? id };
  }
}

export interface DataArtifact<Id extends string, Data> extends UniqueArtifact<Id> {
  /** The data, as the schema outputs it. Each call gives a copy. */
  parsed(): Data;
}

export interface DataArtifactClass<Id extends string, Data, Input> {
  new (artifact: Artifact): DataArtifact<Id, Data>;
  fromData(given: Details & { data: Input }): DataArtifact<Id, Data>;
}

function invalid(id: string, why: string): KeelsonError {
  return new KeelsonError("ARTIFACT_INVALID", `Artifact "${id}" ${why}.`);
}

function parse<Data>(id: string, schema: Schema<Data>, { parts }: Artifact): Data {
  const part = parts.find(({ type }) => type === "data");
  if (!part) throw invalid(id, "has no data part");
  const outcome = schema["~standard"].validate(structuredClone(part.data));
  if ("then" in outcome) throw invalid(id, "has an asynchronous schema, which parsed() cannot wait for");
  if (!outcome.issues) return outcome.value;
  const issues = outcome.issues.map(({ path = [], message }) => ({
    field: path.map((step) => String(typeof step === "object" ? step.key : step)).join("."),
    message,
  }));
  throw new ValidationError("ARTIFACT_INVALID", `Artifact "${id}" does not fit its schema`, issues);
}

/** An artifact of one data part. It holds the data as JSON, so a builder gets the same value in a first run and a rerun. */
export function dataArtifact<const Id extends string, Data, Input = Data>(
  id: Id,
  schema: Schema<Data, Input>,
): DataArtifactClass<Id, Data, Input> {
  return class OfData extends UniqueArtifact<Id> {
    constructor(artifact: Artifact) {
      super(id, artifact);
      this.parsed();
    }

    static fromData({ data, ...details }: Details & { data: Input }) {
      return new OfData({ ...details, parts: [{ type: "data", data: toJsonValue(data) }] });
    }

    parsed(): Data {
      return parse(id, schema, this.artifact);
    }
  };
}

type PartsOf<Types extends readonly Part["type"][]> = {
  -readonly [At in keyof Types]: Extract<Part, { type: Types[At] }>;
};

export interface PartsArtifact<Id extends string, Types extends readonly Part["type"][]> extends UniqueArtifact<Id> {
  /** The parts, typed by position. Each call gives a copy. */
  parts(): PartsOf<Types>;
}

export interface PartsArtifactClass<Id extends string, Types extends readonly Part["type"][]> {
  new (artifact: Artifact): PartsArtifact<Id, Types>;
  fromParts(given: Details & { parts: PartsOf<Types> }): PartsArtifact<Id, Types>;
}

/** An artifact whose parts have exactly these types, in this order. */
export function tuplePartsArtifact<const Id extends string, const Types extends readonly Part["type"][]>(
  id: Id,
  types: Types,
): PartsArtifactClass<Id, Types> {
  return class OfParts extends UniqueArtifact<Id> {
    constructor(artifact: Artifact) {
      super(id, artifact);
      const found = artifact.parts.map(({ type }) => type).join(", ");
      if (found !== types.join(", ")) throw invalid(id, `must have the parts [${types.join(", ")}], not [${found}]`);
    }

    static fromParts({ parts, ...details }: Details & { parts: PartsOf<Types> }) {
      return new OfParts({ ...details, parts: structuredClone(parts) as Part[] });
    }

    parts(): PartsOf<Types> {
      return structuredClone(this.artifact.parts) as PartsOf<Types>;
    }
  };
}
