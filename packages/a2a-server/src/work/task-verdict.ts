import { z } from "zod/v4";

/** What a task agent answers: the state that a task is in, and its results. A data part holds JSON as text. */
export const StructuredResponseSchema = z.object({
  task_state: z
    .enum(["completed", "input-required", "auth-required", "failed", "rejected"])
    .describe("Where the task stands after the agent's last message."),
  artifacts: z
    .array(
      z.object({
        name: z.string(),
        description: z.string(),
        part: z.union([
          z.object({ kind: z.enum(["text"]), text: z.string() }),
          z.object({ kind: z.enum(["data"]), data: z.string().describe("A JSON object, as text.") }),
        ]),
      }),
    )
    .nullable()
    .describe("The results of a completed task. Otherwise null."),
});

export type StructuredResponse = z.infer<typeof StructuredResponseSchema>;

/** A verdict's artifacts as protocol 1.0's JSON. Data that is not JSON is kept as text, so nothing is lost. */
export function artifactsOfVerdict({ artifacts }: StructuredResponse) {
  const read = (text: string) => {
    try {
      return { data: JSON.parse(text) ?? {}, mediaType: "application/json" };
    } catch {
      return { text };
    }
  };
  return (artifacts ?? []).map(({ name, description, part }) => ({
    artifactId: crypto.randomUUID(),
    name,
    description,
    parts: [part.kind === "text" ? { text: part.text } : read(part.data)],
  }));
}
