import { savedStore, useStore } from "./store.ts";

/** Whom a new conversation or run belongs to. One that exists goes on as its owner. */
export const actingUser = savedStore("localStorage", "keelson-console-user", "console");

export function ActingUser({ label }: { label: string }) {
  return (
    <label class="row hint acting">
      {label}
      <input
        value={useStore(actingUser)}
        placeholder="anonymous"
        onInput={({ currentTarget }) => actingUser.set(currentTarget.value)}
      />
    </label>
  );
}
