import { startApp } from "./app.ts";
import { model } from "./model.ts";
import { storage } from "./storage.ts";

const { port } = await startApp({ model, storage, port: Number(process.env.PORT || 3141) }).ready;

console.log(`Open http://127.0.0.1:${port}/console, or try:
  curl http://127.0.0.1:${port}/agents/assistant/text -H 'content-type: application/json' \\
    -d '{"input":"What time is it in Tokyo?","options":{"conversationId":"first"}}'`);
