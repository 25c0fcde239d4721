const TONES = {
  good: ["completed", "success", "ok", "passed", "done", "approved", "improved", "live"],
  bad: ["error", "failed", "fatal", "rejected", "denied", "regressed"],
  wait: ["suspended", "input-required", "auth-required", "needs approval", "needs a result", "warn"],
  busy: ["running", "working", "submitted", "sleeping"],
};

export function toneOf(status: string | undefined): string {
  return Object.entries(TONES).find(([, statuses]) => statuses.includes(status ?? ""))?.[0] ?? "plain";
}

/** A status in words, which colour only repeats. */
export function Status({ is }: { is: string }) {
  return (
    <span class="status" data-tone={toneOf(is)}>
      {is.replaceAll("-", " ")}
    </span>
  );
}
