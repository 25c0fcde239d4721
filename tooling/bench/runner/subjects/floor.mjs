// No framework: read the model's own stream, or insert one row for each step.
import { createClient } from "@libsql/client";
import { COUNT_START, countUp, streamingModel } from "../model.mjs";

export function stream(deltas) {
  const model = streamingModel(deltas);
  return async () => (await model.doStream()).stream;
}

export async function workflow(length, url) {
  const client = createClient({ url });
  for (const setUp of [
    "PRAGMA journal_mode = WAL",
    "PRAGMA synchronous = NORMAL",
    "CREATE TABLE steps (run, step, value, PRIMARY KEY (run, step))",
  ])
    await client.execute(setUp);
  return async () => {
    const id = crypto.randomUUID();
    let value = COUNT_START;
    while (value.count < length) {
      value = countUp(value);
      await client.execute({
        sql: "INSERT INTO steps VALUES (?, ?, ?)",
        args: [id, value.count, JSON.stringify(value)],
      });
    }
    return value.count;
  };
}
