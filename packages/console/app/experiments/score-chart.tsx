import type { ComponentChildren } from "preact";
import { formatScore } from "../text/format.ts";
import type { Interval } from "./experiment.ts";

export interface Bar {
  /** What the bar stands for, in words. */
  name: string;
  series: "baseline" | "candidate";
  value: number | null;
  interval?: Interval | null;
}

/** Scores usually lie between 0 and 1. The axis grows for a scorer with another range. */
export function ScoreChart({ rows }: { rows: { label: string; bars: Bar[]; note?: ComponentChildren }[] }) {
  const values = rows.flatMap(({ bars }) => bars.map(({ value }) => value ?? 0));
  const [low, high] = [Math.min(0, ...values), Math.max(1, ...values)];
  const place = (value: number) => Math.min(100, Math.max(0, (100 * (value - low)) / (high - low)));
  const between = (from: number, to: number) => ({
    left: `${place(Math.min(from, to))}%`,
    width: `${Math.abs(place(to) - place(from))}%`,
  });
  return (
    <figure class="chart" aria-label="Mean scores">
      {rows.map(({ label, bars, note }) => (
        <div key={label} class="chart-row">
          <strong class="clip" title={label}>
            {label}
          </strong>
          <div>
            {bars.map(({ name, series, value, interval }) => (
              <div key={series} class="chart-bar" role="img" aria-label={`${label}, ${name}: ${formatScore(value)}`}>
                <span class="track">
                  <i data-series={series} style={between(0, value ?? 0)} />
                  {interval && <b style={between(interval.low, interval.high)} />}
                </span>
                {formatScore(value)}
              </div>
            ))}
          </div>
          {note && <div class="note">{note}</div>}
        </div>
      ))}
      <div class="chart-row" aria-hidden="true">
        <span />
        <div class="axis hint">
          {[0, 0.25, 0.5, 0.75, 1].map((share) => (
            <span key={share}>{Number((low + share * (high - low)).toPrecision(3))}</span>
          ))}
        </div>
      </div>
    </figure>
  );
}
