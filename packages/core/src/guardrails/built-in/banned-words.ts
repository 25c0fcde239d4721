import { KeelsonError } from "../../errors/keelson-error.ts";
import type { Redaction } from "./redactor.ts";

const COMMON_ENGLISH =
  "arsehole asshole assholes bastard bastards bitch bitches bullshit cunt damn dickhead fuck fucked fucker fucking fucks motherfucker shit shits shitty wanker";

/** A character that joins its neighbours into a word. Scripts written without spaces have no such thing. */
const JOINING = String.raw`(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}])[\p{L}\p{N}\p{M}]`;
const NOT_INSIDE_A_WORD = `(?!(?<=${JOINING})${JOINING})`;

const literal = (characters: Iterable<string>) =>
  Array.from(characters, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`).join("");

export function checkWordList(option: string, words: readonly string[]): void {
  if (Array.isArray(words) && words.length > 0 && words.every((word) => typeof word === "string" && word.trim()))
    return;
  throw new KeelsonError("OPTION_INVALID", `${option} must be a list of one or more strings, none of them blank.`);
}

/** Finds whole words and phrases, in any letter case and with accents composed or not. */
export function bannedWords(
  words: readonly string[] = COMMON_ENGLISH.split(" "),
  replacement = "[censored]",
): Redaction {
  checkWordList("bannedWords", words);
  const spellings = new Set(words.flatMap((word) => ["NFC", "NFD"].map((form) => word.trim().normalize(form))));
  const longestFirst = [...spellings].sort((a, b) => b.length - a.length);
  return {
    pattern: new RegExp(`${NOT_INSIDE_A_WORD}(?:${longestFirst.map(literal).join("|")})${NOT_INSIDE_A_WORD}`, "giu"),
    unfinished: new RegExp(`[${literal(new Set(longestFirst.flatMap((word) => [...word])))}]+$`, "iu"),
    reach: (longestFirst[0]?.length ?? 0) + 1,
    lookbehind: 1,
    replace: () => replacement,
  };
}
