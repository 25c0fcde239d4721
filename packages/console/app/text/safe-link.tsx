import type { ComponentChildren } from "preact";

const SCHEMES = ["http:", "https:", "mailto:"];

/** A link to an address that a model or a user gave. Any other scheme, and any relative address, leaves plain text. */
export function SafeLink({ to, children }: { to: string; children: ComponentChildren }) {
  const url = URL.canParse(to) ? new URL(to) : undefined;
  if (!url || !SCHEMES.includes(url.protocol)) return <>{children}</>;
  return (
    <a href={url.href} title={url.href} target="_blank" rel="noopener noreferrer">
      {children}
    </a>
  );
}
