import { basename, resolve } from "node:path";
import { defineCommand, EXIT } from "../command.ts";
import { namesFor, type Topic } from "../init/choices.ts";
import { gatherAnswers } from "../init/gather-answers.ts";
import { planApp } from "../init/plan-app.ts";
import { writeApp } from "../init/write-app.ts";
import { plain } from "../output/plain.ts";

const flagFor = (topic: Topic) => ({
  value: "NAME",
  help: `${namesFor(topic).join(", ")}. Default: ${namesFor(topic)[0]}.`,
});

/** The nearest name to the folder's that npm accepts. */
function packageNameFor(folder: string): string {
  const words = basename(resolve(folder))
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .match(/[a-z\d]+/g);
  return words?.join("-").slice(0, 214) ?? "keelson-app";
}

export const init = defineCommand({
  name: "init",
  summary: "Makes a new app. In a terminal, it asks for what the flags leave open.",
  operands: ["[FOLDER]"],
  flags: {
    store: flagFor("store"),
    server: flagFor("server"),
    provider: flagFor("provider"),
    tarballs: { value: "FOLDER", help: "Takes Keelson's packages from the packed tarballs in this folder." },
    yes: { help: "Asks nothing, and takes the defaults." },
  },
  async run({ yes, tarballs, ...flags }, [folder = "keelson-app"]) {
    const answers = await gatherAnswers(flags, !yes && process.stdin.isTTY && process.stdout.isTTY);
    if (!answers) return EXIT.interrupted;
    writeApp(folder, planApp(packageNameFor(folder), answers, tarballs));
    console.log(`Made an app in ${plain(folder)}: ${Object.values(answers).join(", ")}. Its settings are in .env.`);
    console.log("In that folder, run: npm install && npm test && npm start");
    return EXIT.ok;
  },
});
