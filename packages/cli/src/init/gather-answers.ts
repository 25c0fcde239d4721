import { usageError } from "../command.ts";
import { type Answers, namesFor, questions, type Topic, topics } from "./choices.ts";

async function askFor(topic: Topic): Promise<string | undefined> {
  const { isCancel, select } = await import("@clack/prompts");
  const { ask, choices } = questions[topic];
  const answer = await select({
    message: ask,
    options: Object.entries(choices).map(([value, { hint }]) => ({ value, hint })),
  });
  return isCancel(answer) ? undefined : answer;
}

/** Takes each answer from its flag, the terminal or its default. Gives nothing if the user leaves. */
export async function gatherAnswers(flags: Partial<Answers>, mayAsk: boolean): Promise<Answers | undefined> {
  const answers: Partial<Answers> = {};
  for (const topic of topics) {
    const given = flags[topic]?.toLowerCase();
    if (given !== undefined && !namesFor(topic).includes(given))
      throw usageError(`--${topic} must be one of ${namesFor(topic).join(", ")}, not "${flags[topic]}".`);
    answers[topic] = given;
  }
  for (const topic of topics) {
    answers[topic] ??= mayAsk ? await askFor(topic) : namesFor(topic)[0];
    if (answers[topic] === undefined) return undefined;
  }
  return answers as Answers;
}
