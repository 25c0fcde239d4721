/** English words that say nothing about a subject. */
export const STOP_WORDS: ReadonlySet<string> = new Set(
  (
    "a about after all also an and any are as at be been but by can could did do does each for from had has have he " +
    "her his how i if in into is it its me more my no not of on one only or our s she should so some t than that the " +
    "their them then there these they this those to was we were what when where which while who why will with would " +
    "you your"
  ).split(" "),
);

const UNSPACED = String.raw`\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}`;
const LETTER = String.raw`[\p{L}\p{N}\p{M}]`;
const WORD = new RegExp(`(?<run>[${LETTER}&&[${UNSPACED}]]{1,1000})|[${LETTER}--[${UNSPACED}]]{1,64}`, "gv");

/** The words of a text. A script that does not mark every word with spaces gives each pair of characters instead. */
export function* wordsOf(text: string): Generator<string> {
  for (const match of text.matchAll(WORD)) {
    if (!match.groups?.run) {
      yield match[0];
      continue;
    }
    const characters = [...match[0]];
    if (characters.length === 1) yield match[0];
    for (let at = 1; at < characters.length; at++) yield `${characters[at - 1]}${characters[at]}`;
  }
}
