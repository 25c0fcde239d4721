export function formatDuration(ms: number): string {
  if (ms < 9.95) return `${Math.max(0, Number(ms.toFixed(1)))} ms`;
  if (ms < 999.5) return `${Math.round(ms)} ms`;
  if (ms < 59_500) return `${(ms / 1000).toFixed(ms < 9995 ? 2 : 1)} s`;
  const seconds = Math.round(ms / 1000);
  const [minutes, hours] = [Math.floor(seconds / 60), Math.floor(seconds / 3600)];
  if (minutes < 60) return `${minutes} min ${seconds % 60} s`;
  return hours < 24 ? `${hours} h ${minutes % 60} min` : `${Math.floor(hours / 24)} d ${hours % 24} h`;
}

export function formatElapsed({ startAt, endAt }: { startAt: string; endAt?: string }): string | undefined {
  return endAt ? formatDuration(Date.parse(endAt) - Date.parse(startAt)) : undefined;
}

export const formatCount = (count: number): string => count.toLocaleString("en");
export const formatScore = (score: number | null | undefined): string => score?.toFixed(2) ?? "–";
export const formatPercent = (share: number | null | undefined): string =>
  share == null ? "–" : `${Math.round(share * 100)}%`;
export const formatUser = (id: string | null | undefined): string => id || "anonymous";

/** One line of any value, short enough for a table's cell. */
export function preview(value: unknown): string {
  const text = typeof value === "string" ? value : (JSON.stringify(value) ?? "");
  return text.length > 200 ? `${text.slice(0, 200).toWellFormed()}…` : text;
}
