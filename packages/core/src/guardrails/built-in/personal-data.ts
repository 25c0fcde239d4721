import { checkInteger } from "../../errors/check-number.ts";
import type { Redaction } from "./redactor.ts";

/** Scripts that put no spaces between words are left out, or an address would take its whole sentence with it. */
const LETTER = String.raw`\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{M}`;

export function emails(replacement = "[redacted-email]"): Redaction {
  const local = String.raw`[${LETTER}\d_][${LETTER}\d_.%+'\-]{0,63}`;
  const domain = String.raw`[${LETTER}\d.\-]{1,128}\.[${LETTER}]{2,24}`;
  return {
    pattern: new RegExp(`${local}@${domain}`, "gu"),
    unfinished: new RegExp(String.raw`[${LETTER}\d_.%+'@\-]+$`, "u"),
    reach: 64 + 1 + 128 + 1 + 24,
    lookbehind: 0,
    replace: () => replacement,
  };
}

const PHONE_FORMS = [
  // +47 22 12 34 56
  String.raw`(?:\((?=\+\d{1,3}\)))?\+\d(?:[ .\(\)\-]{0,2}\d){6,14}`,
  // 020 7946 0958, but not the date 01.02.2030
  String.raw`(?!\d\d[.\/\-]\d\d[.\/\-]\d{4}(?!\d))(?:\((?=\d{2,5}\)))?0\d(?:[ .\/\)\-]{0,2}\d){7,12}`,
  // (415) 555-0132, 1-800-555-0199, 13812345678
  String.raw`(?:1[ .\-]?)?(?:\(\d{2,4}\)[ \-]?\d{3,5}|\d{3}[ .\-]?\d{3,4})[ .\-]?\d{4}`,
  // 555-0132, 98765 43210
  String.raw`\d{3}-\d{4}|\d{5}[ \-]\d{5}`,
];

export function phoneNumbers(replacement = "[redacted-phone]"): Redaction {
  return {
    pattern: new RegExp(String.raw`(?<!\d\.?)(?:${PHONE_FORMS.join("|")})(?!\d)`, "gu"),
    unfinished: /[+(\d][\d +.()/-]*$/u,
    reach: 48,
    lookbehind: 2,
    replace: () => replacement,
  };
}

export function longNumbers(minimumDigits = 4, replacement = "[redacted]"): Redaction {
  checkInteger("minimumDigits", minimumDigits, 1);
  const least = String.raw`\p{Nd}{${minimumDigits}}`;
  return {
    // A number of any length is replaced at its first digits, and the rest are dropped as they come.
    pattern: new RegExp(String.raw`(?<=${least})(\p{Nd}{1,16})|${least}`, "gu"),
    unfinished: /\p{Nd}+$/u,
    reach: Math.max(minimumDigits, 16),
    lookbehind: minimumDigits,
    replace: ([, rest]) => (rest ? "" : replacement),
  };
}
