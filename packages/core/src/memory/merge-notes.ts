function isFields(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/**
 * Merges an update into structured working memory. Objects merge, lists gain what they lack, and other values are
 * replaced. Models send `null` and `[]` for "unchanged", so those erase nothing.
 */
export function mergeNotes(current: unknown, update: unknown): unknown {
  if (update === null || update === undefined) return current;
  if (Array.isArray(update)) {
    const items = [...(Array.isArray(current) ? current : []), ...update];
    return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
  }
  if (!isFields(update)) return update;
  const merged = new Map(Object.entries(isFields(current) ? current : {}));
  for (const [key, value] of Object.entries(update)) {
    const next = mergeNotes(merged.get(key), value);
    if (next !== undefined) merged.set(key, next);
  }
  return Object.fromEntries(merged);
}

/** Removes the field at a dotted path, such as `profile.name`. */
export function withoutField(notes: unknown, path: string): unknown {
  if (!isFields(notes)) return notes;
  const entries = Object.entries(notes).filter(([key]) => key !== path);
  return Object.fromEntries(
    entries.map(([key, value]) => [
      key,
      path.startsWith(`${key}.`) ? withoutField(value, path.slice(key.length + 1)) : value,
    ]),
  );
}
