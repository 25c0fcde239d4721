import { useRef, useState } from "preact/hooks";
import { isRecord } from "../api/shapes.ts";
import { useAction } from "../api/use-action.ts";
import { Alert } from "../ui/states.tsx";
import { Form } from "./form.tsx";
import { type Field, readField, toField } from "./schema-fields.ts";

const choiceLabel = (choice: unknown) => (typeof choice === "boolean" ? (choice ? "Yes" : "No") : String(choice));

/** `needed` is false inside an optional group, all of which may stay blank. */
function Control({ field, initial = field.initial, needed }: { field: Field; initial?: unknown; needed: boolean }) {
  const { name, label, description } = field;
  const required = needed && field.required && !field.nullable;
  if (field.kind === "group") {
    const controls = field.fields.map((inner) => (
      <Control
        key={inner.name}
        field={inner}
        initial={isRecord(initial) ? initial[inner.key] : undefined}
        needed={required}
      />
    ));
    if (field.key === "") return <>{controls}</>;
    return (
      <fieldset class="stack">
        <legend>{label}</legend>
        {controls}
      </fieldset>
    );
  }
  const common = { name, required, "aria-label": label };
  const text = initial == null ? "" : String(initial);
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: one of the controls below is always drawn
    <label class="field">
      <span>
        {label}{" "}
        <span class="hint">
          {[field.kind === "json" && "JSON", !required && "optional"].filter(Boolean).join(", ")}
        </span>
      </span>
      {field.kind === "text" && <textarea {...common} rows={1} defaultValue={text} />}
      {field.kind === "number" && (
        <input
          {...common}
          type="number"
          step={field.whole ? 1 : "any"}
          min={field.min}
          max={field.max}
          defaultValue={text}
        />
      )}
      {field.kind === "choice" && (
        <select {...common} ref={(select) => preselect(select, field.choices.indexOf(initial))}>
          <option value="">{required ? "Choose…" : "Not set"}</option>
          {field.choices.map((choice, index) => (
            <option key={choiceLabel(choice)} value={index}>
              {choiceLabel(choice)}
            </option>
          ))}
        </select>
      )}
      {field.kind === "json" && (
        <textarea
          {...common}
          required={required && field.key !== ""}
          class="mono"
          rows={3}
          spellcheck={false}
          placeholder={field.example}
          defaultValue={JSON.stringify(initial, null, 2) ?? ""}
        />
      )}
      {description && <span class="hint">{description}</span>}
    </label>
  );
}

/** Once only, so that drawing the form again leaves a person's choice alone. */
function preselect(select: HTMLSelectElement | null, index: number): void {
  const option = select?.options[index + 1];
  if (option && !option.defaultSelected) option.defaultSelected = true;
}

interface SchemaFormProps {
  schema: unknown;
  label: string;
  submit: string;
  onSubmit(value: unknown): unknown;
}

/** A form made from a JSON Schema. The server has the last word on whether its value fits. */
export function SchemaForm({ schema, label, submit, onSubmit }: SchemaFormProps) {
  const [{ asJson, value }, setMode] = useState<{ asJson: boolean; value?: unknown }>({ asJson: false });
  const switching = useAction();
  const toggle = useRef<HTMLButtonElement>(null);
  const drawn = toField(schema, label);
  const field = asJson ? toField(undefined, label) : drawn;
  const read = (fields: FormData) => readField(field, fields);
  const switchMode = () =>
    switching.run(() => setMode({ asJson: !asJson, value: read(new FormData(toggle.current?.form ?? undefined)) }));
  const beside = drawn.kind !== "json" && (
    <button ref={toggle} type="button" class="button quiet" onClick={switchMode}>
      {asJson ? "Edit as a form" : "Edit as JSON"}
    </button>
  );
  return (
    <Form submit={submit} beside={beside} onSubmit={(fields) => onSubmit(read(fields))}>
      <Control key={asJson} field={field} initial={value} needed />
      <Alert error={switching.error} />
    </Form>
  );
}
