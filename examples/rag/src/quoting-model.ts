import { scriptedModel } from "@keelson/testing";

/** Stands in for a language model. It quotes the first passage that it finds in its prompt. */
export const quotingModel = scriptedModel(({ prompt }) => {
  const context = prompt.flatMap((message) => (message.role === "system" ? message.content : [])).join("\n");
  const passage = /^\[1\] [^\n]*\n(.*?)(?:\n\n\[2\] |$(?!\n))/ms.exec(context)?.[1];
  return passage ? `The scripted model quotes [1]:\n\n${passage}` : "The manual does not say.";
});
