import type { ComponentChildren } from "preact";
import { useAction } from "../api/use-action.ts";
import { Alert } from "../ui/states.tsx";

interface FormProps {
  submit: string;
  danger?: boolean;
  /** What it throws is shown in the form, which keeps what was typed. */
  onSubmit(fields: FormData): unknown;
  beside?: ComponentChildren;
  children?: ComponentChildren;
}

export function Form({ submit, danger, onSubmit, beside, children }: FormProps) {
  const action = useAction();
  return (
    <form
      class="stack"
      onSubmit={(event) => {
        event.preventDefault();
        const fields = new FormData(event.currentTarget);
        void action.run(() => onSubmit(fields));
      }}
    >
      {children}
      <Alert error={action.error} />
      <div class="row">
        <button type="submit" class={`button ${danger ? "danger" : "primary"}`} aria-busy={action.busy}>
          {submit}
        </button>
        {beside}
      </div>
    </form>
  );
}
