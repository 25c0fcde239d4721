/** Four characters to a token. A file counts as 1,000, as its size in bytes says little about its cost. */
export function estimateTokens(value: unknown): number {
  let files = 0;
  const text = JSON.stringify(value, (_key, item) => {
    const isFile = item?.mediaType !== undefined && (item.type === "file" || item.type === "reasoning-file");
    if (!isFile) return typeof item === "bigint" ? String(item) : item;
    files++;
    return undefined;
  });
  return Math.ceil(text.length / 4) + files * 1000;
}
