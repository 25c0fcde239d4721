import type { IconNode } from "lucide";
import { h } from "preact";

export function Icon({ of }: { of: IconNode }) {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      {of.map(([tag, attributes]) => h(tag, { ...attributes }))}
    </svg>
  );
}

export function IconButton(props: { icon: IconNode; label: string; pressed?: boolean; onClick(): void }) {
  const { icon, label, pressed, onClick } = props;
  return (
    <button
      type="button"
      class="button quiet square"
      title={label}
      aria-label={label}
      aria-pressed={pressed}
      onClick={onClick}
    >
      <Icon of={icon} />
    </button>
  );
}
