import type { Labels } from "@keelson/core";

/** The fields that are set. */
export function toLabels(fields: Record<string, string | undefined>, accepts = (_value: string) => true): Labels {
  const labels: Labels = {};
  for (const name in fields) {
    const value = fields[name];
    if (typeof value === "string" && accepts(value)) labels[name] = value;
  }
  return labels;
}
