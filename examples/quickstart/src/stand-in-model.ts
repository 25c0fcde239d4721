import { type ScriptedModel, scriptedModel } from "@keelson/testing";

function zoneNamedIn(text: string): string | undefined {
  const words = ` ${text.toLowerCase().replace(/[^\p{L}]+/gu, " ")} `;
  const cityOf = (zone: string) =>
    zone
      .slice(zone.lastIndexOf("/") + 1)
      .replace(/[_-]/g, " ")
      .toLowerCase();
  return Intl.supportedValuesOf("timeZone").find((zone) => words.includes(` ${cityOf(zone)} `));
}

/** Stands in for a language model with three rules. What it recalls, it reads from the history in its prompt. */
export function standInModel(): ScriptedModel {
  return scriptedModel(({ prompt, userText, toolResults }) => {
    if (toolResults[0]) return `It is ${toolResults[0].output}.`;
    const timeZone = zoneNamedIn(userText);
    if (timeZone) return { toolCalls: [{ name: "time_in", input: { timeZone } }] };
    const asked = prompt.flatMap(({ role, content }) =>
      role === "user" ? content.flatMap((part) => (part.type === "text" ? `"${part.text}"` : [])) : [],
    );
    const recalled =
      asked.length > 1 ? `You asked ${asked.slice(-3, -1).join(" and ")}` : "You have asked me nothing yet.";
    return /ask|remember/i.test(userText)
      ? recalled
      : "I am a script. Name a city for its time, or have me recall what you asked.";
  });
}
