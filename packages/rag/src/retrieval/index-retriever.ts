import { BaseRetriever, extractText, KeelsonError, type RetrieveOptions, type RetrieverOptions } from "@keelson/core";
import type { ModelMessage } from "ai";
import type { DocumentIndex } from "./document-index.ts";
import { checkSearch, type SearchFilter, type SearchOptions, type SearchResult } from "./search.ts";

export interface IndexRetrieverOptions extends RetrieverOptions, Omit<SearchOptions, "filter" | "abortSignal"> {
  index: DocumentIndex;
  /** A function gets the call's `userId` and `context`. The model can neither see nor change a filter. */
  filter?: SearchFilter | ((call: RetrieveOptions) => SearchFilter | Promise<SearchFilter>);
}

/** Gives an agent the passages of an index that match a question, and puts them on the answer as its sources. */
export class IndexRetriever extends BaseRetriever {
  readonly #options: IndexRetrieverOptions;

  constructor(options: IndexRetrieverOptions) {
    super(options);
    if (!options?.index)
      throw new KeelsonError("OPTION_INVALID", "An IndexRetriever needs an index: new IndexRetriever({ index }).");
    checkSearch({ ...options, filter: typeof options.filter === "function" ? undefined : options.filter });
    this.#options = options;
  }

  async retrieve(input: string | ModelMessage[], call: RetrieveOptions = {}): Promise<string> {
    const { index, filter: rule = {}, ...options } = this.#options;
    const filter = typeof rule === "function" ? await rule(call) : rule;
    if (!filter)
      throw new KeelsonError("OPTION_INVALID", "The filter function gave no filter. Return {} to search everything.");
    const query =
      typeof input === "string" ? input : extractText(input.findLast(({ role }) => role === "user")?.content ?? "");
    const results = await index.search(query, { ...options, filter, abortSignal: call.abortSignal });
    return results
      .map((result, at) => {
        const { id, url, docId, start, end, score, headings } = result;
        const title = titleOf(result);
        call.addSource?.({ id, title, url, metadata: { docId, path: headings, start, end, score } });
        return `[${at + 1}] ${title}\n${result.content}`;
      })
      .join("\n\n");
  }
}

function titleOf({ title, docId, headings }: SearchResult): string {
  const names = [title ?? docId, ...headings];
  return names
    .filter((name, at) => name !== names[at - 1])
    .join(" > ")
    .replace(/\s+/g, " ");
}
