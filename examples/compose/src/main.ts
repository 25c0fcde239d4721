import { createAgent, createPipeline, handoff, observe, parallel, retry } from "@keelson/compose";
import { scriptedModel } from "@keelson/testing";
import { z } from "zod";

const researcher = createAgent({
  name: "researcher",
  systemPrompt: "List what is known, and say how sure you are.",
  inputSchema: z.object({ query: z.string() }),
  outputSchema: z.object({ findings: z.array(z.string()), confidence: z.number() }),
  model: scriptedModel(({ userText }) => ({
    object: userText.includes("tides")
      ? { findings: ["The Moon pulls on the sea."], confidence: 0.9 }
      : { findings: [], confidence: 0.1 },
  })),
});

const writer = createAgent({
  name: "writer",
  systemPrompt: "Write one sentence from these facts.",
  inputSchema: z.object({ topic: z.string(), facts: z.array(z.string()) }),
  model: scriptedModel("Tides rise because the Moon pulls on the sea."),
});

const reviewer = (quality: string) =>
  createAgent({
    name: `${quality}-reviewer`,
    systemPrompt: `Say whether the text is ${quality}.`,
    outputSchema: z.object({ passes: z.boolean() }),
    model: scriptedModel(() => ({ object: { passes: true } })),
  });

const review = parallel({
  agents: [{ name: "draft", execute: (draft: string) => draft }, reviewer("correct"), reviewer("clear")],
  combiner: ([draft, correct, clear]) => ({ draft, approved: correct.passes && clear.passes }),
});

const ifSure = handoff({
  from: researcher,
  to: writer,
  condition: ({ confidence }) => confidence > 0.7,
  transform: ({ findings }, { query }) => ({ topic: query, facts: findings }),
});

const newsroom = observe(createPipeline([retry(researcher), ifSure, writer, review]), {
  metrics: ["token_usage"],
  exporter: ({ token_usage }) => console.log(`Used ${token_usage?.totalTokens} tokens.`),
});

for (const query of ["tides", "next week's lottery"]) {
  const result = await newsroom.run({ query });
  if ("draft" in result) console.log(`${result.approved ? "Approved" : "Rejected"}: ${result.draft}`);
  else console.log(`Not sure enough about ${query} (${result.confidence}).`);
}
