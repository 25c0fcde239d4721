import { Compass, Lock, Menu } from "lucide";
import type { ComponentChildren } from "preact";
import { useEffect, useErrorBoundary, useRef, useState } from "preact/hooks";
import { consoleKey, toError } from "../api/request.ts";
import type { Agent } from "../api/shapes.ts";
import { POLL_MS, useResource } from "../api/use-resource.ts";
import { loadWaiting } from "../inbox/load-waiting.ts";
import { Icon, IconButton } from "../ui/icon.tsx";
import { Empty, Failed } from "../ui/states.tsx";
import { Brand } from "./brand.tsx";
import { href, useLocation } from "./location.ts";
import { sections } from "./pages.tsx";
import { ThemeSwitch } from "./theme-switch.tsx";

/** A page that cannot draw its data leaves the navigation working. */
function Boundary({ children }: { children: ComponentChildren }) {
  const [error, reset] = useErrorBoundary();
  return error ? <Failed error={toError(error)} onRetry={reset} /> : children;
}

/** Reloading also drops the chats that are held in memory. */
function lock(): void {
  consoleKey.set("");
  location.reload();
}

export function Layout({ agents }: { agents: Agent[] }) {
  const [id = "chat", ...ids] = useLocation().segments;
  const section = sections.find((one) => one.id === id);
  const pollMs = id === "inbox" ? POLL_MS : 3 * POLL_MS;
  const waiting = useResource("waiting", (signal) => loadWaiting(agents, signal), pollMs);
  const [menuOpen, setMenuOpen] = useState(false);
  const main = useRef<HTMLElement>(null);
  const place = JSON.stringify([id, ids]);
  const firstPlace = useRef<string | undefined>(place);
  useEffect(() => {
    document.title = `${section?.label ?? "Not found"} · Keelson`;
    if (place === firstPlace.current) return;
    firstPlace.current = undefined;
    setMenuOpen(false);
    waiting.reload();
    main.current?.scrollTo(0, 0);
    if (!main.current?.contains(document.activeElement)) main.current?.focus();
  }, [place]);
  const count = waiting.data?.items.length;
  return (
    <div class="layout">
      <button type="button" class="button primary skip" onClick={() => main.current?.focus()}>
        Skip to content
      </button>
      <header class="sidebar" data-open={menuOpen}>
        <Brand />
        <button type="button" class="button quiet menu" aria-expanded={menuOpen} onClick={() => setMenuOpen(!menuOpen)}>
          <Icon of={Menu} /> Menu
        </button>
        <nav aria-label="Sections">
          {[...Map.groupBy(sections, ({ group }) => group)].map(([group, members]) => (
            <div key={group}>
              <p class="eyebrow">{group}</p>
              {members.map((one) => (
                <a
                  key={one.id}
                  href={href([one.id])}
                  aria-current={one === section ? "page" : undefined}
                  onClick={() => setMenuOpen(false)}
                >
                  <Icon of={one.icon} /> {one.label}
                  {one.id === "inbox" && count ? (
                    <span class="count">{waiting.data?.more ? `${count}+` : count}</span>
                  ) : null}
                </a>
              ))}
            </div>
          ))}
        </nav>
        <footer>
          <ThemeSwitch />
          {consoleKey.value && <IconButton icon={Lock} label="Lock the console" onClick={lock} />}
        </footer>
      </header>
      <main ref={main} tabIndex={-1}>
        <Boundary key={id}>
          {section?.show(ids, { agents, waiting }) ?? (
            <Empty icon={Compass} title="There is no such page">
              <a href={href(["chat"])}>Go to the chat</a>
            </Empty>
          )}
        </Boundary>
      </main>
    </div>
  );
}
