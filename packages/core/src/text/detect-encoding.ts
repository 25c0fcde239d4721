/** How much of a file's start `detectEncoding` looks at. */
export const SAMPLE_BYTES = 4096;

const MARKS = {
  // UTF-32LE comes first, because its mark starts with that of UTF-16LE.
  "utf-32le": [0xff, 0xfe, 0, 0],
  "utf-32be": [0, 0, 0xfe, 0xff],
  "utf-8": [0xef, 0xbb, 0xbf],
  "utf-16le": [0xff, 0xfe],
  "utf-16be": [0xfe, 0xff],
};

const BINARY_FORMATS = {
  "a PDF": [0x25, 0x50, 0x44, 0x46, 0x2d],
  "a ZIP archive, such as .xlsx or .docx": [0x50, 0x4b, 3, 4],
  "an Office file, such as .xls or .doc": [0xd0, 0xcf, 0x11, 0xe0],
  "a gzip archive": [0x1f, 0x8b, 8],
  "a PNG image": [0x89, 0x50, 0x4e, 0x47],
  "a JPEG image": [0xff, 0xd8, 0xff],
};

const nameOfPrefix = (table: Record<string, number[]>, bytes: Uint8Array) =>
  Object.entries(table).find(([, prefix]) => prefix.every((byte, i) => bytes[i] === byte))?.[0];

export const binaryFormatOf = (bytes: Uint8Array) => nameOfPrefix(BINARY_FORMATS, bytes);

/** A byte-order mark decides, then what the caller chose, then the shape of the bytes. Code pages are never guessed. */
export function detectEncoding(bytes: Uint8Array, chosen: string | undefined): string {
  return nameOfPrefix(MARKS, bytes) ?? chosen ?? unmarkedUtf16(bytes.subarray(0, SAMPLE_BYTES)) ?? "utf-8";
}

const isControl = (byte: number) => byte < 9 || (byte > 13 && byte < 27);
const isSeparator = (byte: number) => byte === 0x0a || byte === 0x0d || byte === 0x20;

function unmarkedUtf16(sample: Uint8Array): string | undefined {
  const little = signsOfUtf16(sample, 1);
  const big = signsOfUtf16(sample, 0);
  const beats = (one: typeof big, other: typeof big) =>
    // In alphabetic scripts the high byte of most characters is a control code, which 8-bit text hardly has.
    (one.controls >= sample.length / 6 && one.controls > other.controls * 2) ||
    // Chinese, Japanese and Korean show only by their spaces and line ends.
    (one.separators > 0 && other.separators === 0 && !isUtf8(sample));
  if (beats(little, big)) return "utf-16le";
  return beats(big, little) ? "utf-16be" : undefined;
}

function signsOfUtf16(sample: Uint8Array, highByteAt: 0 | 1) {
  const signs = { controls: 0, separators: 0 };
  for (let i = 0; i + 1 < sample.length; i += 2) {
    const high = sample[i + highByteAt] as number;
    if (isControl(high)) signs.controls++;
    if (high === 0 && isSeparator(sample[i + 1 - highByteAt] as number)) signs.separators++;
  }
  return signs;
}

/** A character that is cut off at the end does not count against `bytes`. */
export function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes, { stream: true });
    return true;
  } catch {
    return false;
  }
}
