import { X } from "lucide";
import { useLocation } from "../shell/location.ts";
import { Icon } from "./icon.tsx";

// A filter is a parameter of the page's address, so a filtered list can be reloaded or linked to.

export function SelectFilter(props: {
  name: string;
  label: string;
  any?: string;
  choices: (string | { id: string; name: string })[];
}) {
  const { query, setQuery } = useLocation();
  const choices = props.choices.map((choice) => (typeof choice === "string" ? { id: choice, name: choice } : choice));
  return (
    <select
      aria-label={props.label}
      value={query[props.name] ?? (props.any ? "" : choices[0]?.id)}
      onChange={({ currentTarget }) => setQuery({ [props.name]: currentTarget.value })}
    >
      {props.any && <option value="">{props.any}</option>}
      {choices.map(({ id, name }) => (
        <option key={id} value={id}>
          {name}
        </option>
      ))}
    </select>
  );
}

export function TextFilter({ name, label }: { name: string; label: string }) {
  const { query, setQuery } = useLocation();
  return (
    <input
      type="search"
      aria-label={label}
      placeholder={label}
      value={query[name] ?? ""}
      onInput={({ currentTarget }) => setQuery({ [name]: currentTarget.value })}
    />
  );
}

/** A filter that a link from another page has set. */
export function LinkedFilter({ name, label }: { name: string; label: string }) {
  const { query, setQuery } = useLocation();
  if (!query[name]) return null;
  return (
    <button type="button" class="button" title="Remove this filter" onClick={() => setQuery({ [name]: undefined })}>
      {label} <code>{query[name].slice(0, 12)}</code> <Icon of={X} />
    </button>
  );
}
