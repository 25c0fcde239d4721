import type { ModelMessage } from "ai";
import type { OperationContext } from "../agent/operation-context.ts";
import { objectOfStrings } from "../schema/object-of-strings.ts";
import { inRetrievalSpan } from "../telemetry/retrieval-span.ts";
import { Tool } from "../tools/tool.ts";
import { runOf } from "../tools/tool-run.ts";

/** A document that an answer drew on. */
export interface RetrievedSource {
  id: string;
  title?: string;
  url?: string;
  /** Plain JSON, such as a score or the passage's place in its document. */
  metadata?: Record<string, unknown>;
}

export interface RetrieveOptions extends Partial<OperationContext> {
  abortSignal?: AbortSignal;
  /** Adds a source to the answer: to `result.sources`, the stream and the stored message. */
  addSource?(source: RetrievedSource): void;
}

export interface RetrieverOptions {
  /** Default: `search_knowledge`. */
  toolName?: string;
  toolDescription?: string;
}

/** Finds text for a model. As an agent's `retriever` it runs before each call; as `.tool`, when the model decides. */
export abstract class BaseRetriever {
  readonly tool: Tool<{ query: string }, string>;

  constructor({ toolName = "search_knowledge", toolDescription }: RetrieverOptions = {}) {
    this.tool = new Tool({
      name: toolName,
      description: toolDescription ?? "Searches the knowledge base and returns the passages that match a query.",
      parameters: objectOfStrings({ query: "What to search for." }),
      execute: ({ query }, options) => retrieveFor(this, query, options, runOf(options)?.turn),
    });
  }

  /** `input` is the call's text, or its messages. An empty result adds nothing to the prompt. */
  abstract retrieve(input: string | ModelMessage[], options: RetrieveOptions): Promise<string>;
}

export function retrieveFor(
  retriever: Pick<BaseRetriever, "retrieve">,
  input: string | ModelMessage[],
  context: OperationContext | undefined,
  turn?: { sources: RetrievedSource[] },
): Promise<string> {
  const options = {
    ...context,
    abortSignal: context?.abortController?.signal,
    addSource: (source: RetrievedSource) => turn?.sources.push(source),
  };
  return inRetrievalSpan(input, () => retriever.retrieve(input, options));
}
