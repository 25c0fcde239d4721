function isFields(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/**
 * Merges an update into structured working memory. Objects merge, lists gain what they lack, and other values are
 * replaced. Models send `null` and `[]` for "unchanged", so those erase nothing: a `null` fills only a
 * field that has no value.
 */
export function mergeNotes(current: unknown, update: unknown): unknown {
  if (update === null) return current ?? null;
  if (Array.isArray(update)) {
    const known = Array.isArray(current) ? current : [];
    const added = new Map(update.map((item) => [JSON.stringify(item), item]));
    for (const item of known) added.delete(JSON.stringify(item));
    return [...known, ...added.values()];
  }
  if (!isFields(update)) return update;
  const merged = new Map(Object.entries(isFields(current) ? current : {}));
  for (const [key, value] of Object.entries(update)) merged.set(key, mergeNotes(merged.get(key), value));
  return Object.fromEntries(merged);
}

/** Removes the `null` fields whose dotted paths `keeps` does not accept. */
export function withoutNulls(notes: unknown, keeps: (path: string) => boolean, prefix = ""): unknown {
  if (!isFields(notes)) return notes;
  const entries = Object.entries(notes).filter(([key, value]) => value !== null || keeps(prefix + key));
  return Object.fromEntries(entries.map(([key, value]) => [key, withoutNulls(value, keeps, `${prefix}${key}.`)]));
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
