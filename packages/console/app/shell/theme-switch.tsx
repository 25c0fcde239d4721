import { Monitor, Moon, Sun } from "lucide";
import { Icon } from "../ui/icon.tsx";
import { savedStore, useStore } from "./store.ts";

export const theme = savedStore("localStorage", "keelson-console-theme", "system");

const THEMES = [
  { id: "light", label: "Light theme", icon: Sun },
  { id: "dark", label: "Dark theme", icon: Moon },
  { id: "system", label: "System theme", icon: Monitor },
];

export function ThemeSwitch() {
  const chosen = useStore(theme);
  return (
    <div class="segments">
      {THEMES.map(({ id, label, icon }) => (
        <button
          key={id}
          type="button"
          title={label}
          aria-label={label}
          aria-pressed={id === chosen}
          onClick={() => theme.set(id)}
        >
          <Icon of={icon} />
        </button>
      ))}
    </div>
  );
}
