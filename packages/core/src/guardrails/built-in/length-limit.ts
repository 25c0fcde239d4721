import { checkInteger } from "../../errors/check-number.ts";

/** Returns a function that cuts the pieces of one text, so that together they hold at most `limit` code points. */
export function createTruncator(limit: number): (piece: string) => string {
  let left = limit;
  let afterHighSurrogate = false;
  return (piece) => {
    for (let index = 0; index < piece.length; index++) {
      const kind = piece.charCodeAt(index) & 0xfc00;
      const completesPair = afterHighSurrogate && kind === 0xdc00;
      afterHighSurrogate = left > 0 && kind === 0xd800;
      if (completesPair) continue;
      if (left === 0) return piece.slice(0, index);
      left -= 1;
    }
    return piece;
  };
}

/** Unlike other whole-number options, this one has no default. */
export function checkMaxCharacters(maxCharacters: number): void {
  checkInteger("maxCharacters", maxCharacters ?? Number.NaN, 1);
}
