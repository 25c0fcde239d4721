import type { ChunkVectors } from "./chunk-vectors.ts";
import type { Shelf } from "./shelf.ts";
import type { StoredDocument } from "./stored-document.ts";

const idsOf = (document: StoredDocument | undefined) => document?.chunks.map(({ id }) => id) ?? [];

/**
 * Puts `next` in the place of a document, or removes it. The records and the vectors share no transaction, so the order
 * keeps every moment safe to die in: note what may be left over, add vectors, swap the record, and only then delete.
 */
export async function replaceDocument(
  shelf: Shelf,
  vectors: ChunkVectors | undefined,
  docId: string,
  next: StoredDocument | undefined,
  signal?: AbortSignal,
): Promise<{ embedded: number; removed: number; existed: boolean }> {
  signal?.throwIfAborted();
  const [previous, unfinished] = await Promise.all([shelf.get(docId), shelf.unfinished(docId)]);
  const ensure = async (document?: StoredDocument) =>
    (await vectors?.ensure(document?.chunks ?? [], signal))?.embedded ?? 0;
  const kept = new Set(idsOf(next));
  const outcome = { removed: idsOf(previous).filter((id) => !kept.has(id)).length, existed: previous !== undefined };
  // The vectors are still checked: their store may be new, or the model another.
  if (!unfinished && previous?.fingerprint === next?.fingerprint) return { ...outcome, embedded: await ensure(next) };

  const known = new Set(await shelf.begin(docId, [...idsOf(previous), ...kept]));
  let embedded = await ensure(next);
  await shelf.swap(docId, next, async (replaced) => {
    if (replaced?.fingerprint === previous?.fingerprint) return;
    for (const id of await shelf.begin(docId, [...known, ...idsOf(replaced)])) known.add(id);
  });
  await shelf.announce(docId);

  // Another process may be changing this document too, and delete a vector that this one counted on, or the reverse.
  // So each makes the vectors match whichever version stands, until it sees that version stand still.
  for (let standing = next; vectors; ) {
    const wanted = new Set(idsOf(standing));
    for (const id of wanted) known.add(id);
    await vectors.remove([...known].filter((id) => !wanted.has(id)));
    embedded += await ensure(standing);
    const now = await shelf.get(docId);
    if (now?.fingerprint === standing?.fingerprint) break;
    standing = now;
  }
  await shelf.end(docId, known);
  return { ...outcome, embedded };
}
