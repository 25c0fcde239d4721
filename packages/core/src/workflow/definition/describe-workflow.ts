import { z } from "zod/v4";
import { messageOf } from "../../errors/message-of.ts";
import { type JsonSchema, toJsonSchema } from "../../schema/json-schema.ts";
import type { Schema } from "../../schema/schema.ts";
import type { Definition } from "./definition.ts";
import { childrenOf } from "./locate-step.ts";
import type { Children, StepType } from "./step.ts";

interface Described {
  id: string;
  name: string;
  purpose?: string;
  inputSchema?: JsonSchema;
  suspendSchema?: JsonSchema;
  resumeSchema?: JsonSchema;
}

export interface StepDescription extends Described {
  /** The step's segment of a path. Below a `foreach` or `loop`, the item's number comes before it. */
  key: string;
  type: StepType;
  outputSchema?: JsonSchema;
  agentId?: string;
  workflowId?: string;
  /** Set where a function makes the steps, so that they are known only in a run. */
  dynamic?: true;
  steps?: StepDescription[];
}

export interface WorkflowDescription extends Described {
  resultSchema?: JsonSchema;
  steps: StepDescription[];
}

function describeLoosely(schema: Schema): JsonSchema {
  return z.toJSONSchema(schema as z.ZodType, {
    target: "draft-7",
    io: "input",
    unrepresentable: "any",
    override({ zodSchema, jsonSchema }) {
      if (zodSchema._zod.def.type === "date") Object.assign(jsonSchema, { type: "string", format: "date-time" });
    },
  });
}

/** What JSON Schema cannot express is described as accepting anything: with Zod 4 that field, and otherwise the whole. */
export async function describeSchema(schema: Schema | undefined): Promise<JsonSchema | undefined> {
  if (!schema) return undefined;
  return toJsonSchema(schema)
    .catch((error) => ("_zod" in schema ? describeLoosely(schema) : Promise.reject(error)))
    .catch((error) => ({ $comment: messageOf(error) }));
}

function describeSteps(children: Children): Promise<StepDescription[]> {
  const described = [...children.values()].map(async ({ key, node }) => ({
    id: node.id,
    key,
    name: node.name ?? node.id,
    purpose: node.purpose,
    type: node.type,
    inputSchema: await describeSchema(node.inputSchema),
    outputSchema: await describeSchema(node.outputSchema),
    suspendSchema: await describeSchema(node.suspendSchema),
    resumeSchema: await describeSchema(node.resumeSchema),
    ...(node.kind === "leaf" && node.agentId !== undefined && { agentId: node.agentId }),
    ...(node.kind === "workflow" && { workflowId: node.definition.id }),
    ...(node.kind === "all" && node.expand && { dynamic: true as const }),
    ...(childrenOf(node).size > 0 && { steps: await describeSteps(childrenOf(node)) }),
  }));
  return Promise.all(described);
}

export async function describeWorkflow(definition: Definition): Promise<WorkflowDescription> {
  return {
    id: definition.id,
    name: definition.name ?? definition.id,
    purpose: definition.purpose,
    inputSchema: await describeSchema(definition.input),
    resultSchema: await describeSchema(definition.result),
    suspendSchema: await describeSchema(definition.suspendSchema),
    resumeSchema: await describeSchema(definition.resumeSchema),
    steps: await describeSteps(definition.children),
  };
}
