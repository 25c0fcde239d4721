const BASIC_FORMATTING = new Set(["b", "strong", "i", "em", "u", "code", "br", "p"]);

const MARKUP = new RegExp(
  [
    /<!--[\s\S]*?(?:-->|$)/,
    /<(script|style)(?=[\s/>])[\s\S]*?(?:<\/\1\s*>|$)/,
    /<(\/?)([a-z][a-z\d:-]*)(?:[\s/][^<>]*)?>/,
    // What is left could open a tag, now or once the tag or text part after it is gone.
    /(<)(?=<?[a-z/!?]|$)/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "gi",
);

/** Removes tags, comments, scripts and styles. Basic formatting tags can stay, but never their attributes. */
export function stripHtml(text: string, allowBasicFormatting: boolean): string {
  return text.replace(MARKUP, (_markup, _container, slash?: string, tag?: string, stray?: string) => {
    if (stray) return "&lt;";
    const name = tag?.toLowerCase() ?? "";
    return allowBasicFormatting && BASIC_FORMATTING.has(name) ? `<${slash}${name}>` : "";
  });
}
