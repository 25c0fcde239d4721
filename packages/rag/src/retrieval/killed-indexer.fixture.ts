// Indexes a new version of the manual, and is killed just before its nth write.
import { LibSQLMemoryAdapter, LibSQLVectorAdapter } from "@keelson/libsql-memory";
import { scriptedEmbeddingModel } from "@keelson/testing";
import { DocumentIndex } from "../retrieval.ts";
import { manual, watched } from "./stores.fixture.ts";

const [url = "", nth] = process.argv.slice(2);
let writes = 0;
const stores = watched(new LibSQLMemoryAdapter({ url }), new LibSQLVectorAdapter({ url }), () => {
  if (++writes === Number(nth)) process.kill(process.pid, "SIGKILL");
});
await new DocumentIndex({ ...stores, embedding: scriptedEmbeddingModel(), batchSize: 1 }).upsert(
  manual("apples", "dates", "figs"),
);
