import type { WireArtifact, WirePart } from "../protocol/wire.ts";

function isBareText(part: WirePart): boolean {
  return part.text !== undefined && !part.filename && Object.keys(part.metadata ?? {}).length === 0;
}

export function copyArtifact(artifact: WireArtifact): WireArtifact {
  return { ...artifact, parts: artifact.parts.map((part) => ({ ...part })) };
}

/** Appends a chunk in place. Adjoining text becomes one part, so a streamed answer reads back whole. */
export function mergeChunk(into: WireArtifact, { parts, metadata, ...named }: WireArtifact): void {
  Object.assign(into, named, metadata && { metadata: { ...into.metadata, ...metadata } });
  for (const [index, part] of parts.entries()) {
    const last = index === 0 ? into.parts.at(-1) : undefined;
    if (last && isBareText(last) && isBareText(part) && last.mediaType === part.mediaType) last.text += part.text ?? "";
    else into.parts.push({ ...part });
  }
}
