import { Agent } from "@keelson/core";
import { scriptedModel } from "@keelson/testing";

const facts = [
  "Returns are free for 30 days.",
  "Shipping takes 2 to 4 working days.",
  "The warranty lasts two years.",
  "Invoices are under Account > Orders.",
  "Payment is by card or bank transfer.",
];

export const prompts = {
  current: facts.join("\n"),
  shortened: facts.filter((fact) => !fact.includes("warranty")).join("\n"),
};

// A stand-in for a real model: it knows only what its instructions say.
const model = scriptedModel(({ prompt, userText }) => {
  const known = prompt.flatMap((message) => (message.role === "system" ? message.content.split("\n") : []));
  const topics = userText.toLowerCase().match(/\w{7,}/g) ?? [];
  return known.find((fact) => topics.some((topic) => fact.toLowerCase().includes(topic))) ?? "I do not know.";
});

export const supportAgent = (instructions: string) => new Agent({ name: "support", instructions, model });
