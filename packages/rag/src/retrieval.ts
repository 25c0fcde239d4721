// `@keelson/rag/retrieval` is apart from the chunkers because it loads core and the AI SDK, and they do not.
export { DocumentIndex, type DocumentIndexOptions, type UpsertResult } from "./retrieval/document-index.ts";
export { IndexRetriever, type IndexRetrieverOptions } from "./retrieval/index-retriever.ts";
export type { SearchFilter, SearchMode, SearchOptions, SearchResult } from "./retrieval/search.ts";
export type { IndexDocument } from "./retrieval/stored-document.ts";
