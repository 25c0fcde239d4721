const UNITS = [
  ["day", 86_400_000],
  ["hour", 3_600_000],
  ["minute", 60_000],
] as const;
const relative = new Intl.RelativeTimeFormat("en", { style: "short" });

/** How long ago or ahead, with the exact time in a tooltip. */
export function Time({ at }: { at: string | number }) {
  const date = new Date(at);
  if (Number.isNaN(date.getTime())) return null;
  const ahead = date.getTime() - Date.now();
  const unit = UNITS.find(([, ms]) => Math.abs(ahead) >= ms);
  const soon = ahead > 2000 ? "within a minute" : "just now";
  return (
    <time dateTime={date.toISOString()} title={date.toLocaleString()}>
      {unit ? relative.format(Math.trunc(ahead / unit[1]), unit[0]) : soon}
    </time>
  );
}
