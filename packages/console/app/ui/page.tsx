import type { ComponentChildren } from "preact";

interface PageProps {
  title: string;
  about?: ComponentChildren;
  /** The pages above this one, as a label and an address each. */
  trail?: [string, string][];
  status?: ComponentChildren;
  actions?: ComponentChildren;
  children: ComponentChildren;
}

export function Page({ title, about, trail, status, actions, children }: PageProps) {
  return (
    <div class="page">
      <header>
        <div>
          {trail && (
            <nav class="trail" aria-label="Breadcrumb">
              {trail.map(([label, address]) => (
                <a key={address} href={address}>
                  {label}
                </a>
              ))}
            </nav>
          )}
          <div class="row">
            <h1>{title}</h1>
            {status}
          </div>
          {about && <p class="muted">{about}</p>}
        </div>
        <div class="row">{actions}</div>
      </header>
      {children}
    </div>
  );
}

export function Panel(props: { title: string; actions?: ComponentChildren; children: ComponentChildren }) {
  return (
    <section class="card panel" aria-label={props.title}>
      <header>
        <h2>{props.title}</h2>
        {props.actions}
      </header>
      <div class="stack">{props.children}</div>
    </section>
  );
}

/** Labelled values. Those that are missing are left out. */
export function Facts({ of, tiles }: { of: Record<string, ComponentChildren>; tiles?: boolean }) {
  const known = Object.entries(of).filter(([, value]) => value !== undefined && value !== null && value !== "");
  return (
    <dl class={tiles ? "card tiles" : "facts"}>
      {known.map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
