import type { ComponentChildren, VNode } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";

interface Labelled {
  label: ComponentChildren;
  help?: string;
}

interface TextFieldProps extends Labelled {
  value: string;
  /** Returns why the text can't be used, if it can't. */
  onText(text: string): string | undefined;
  unit?: string;
  /** What applies while the field is empty. */
  fallback?: string;
  tag?: "placeholder" | "from the data";
  error?: string;
  /** Wait until the field is left or Enter is pressed. */
  isPatient?: boolean;
  rows?: number;
}

/** What is typed stays as typed, right or wrong, until the value changes from elsewhere. */
export function TextField({
  label,
  help,
  value,
  onText,
  unit,
  fallback,
  tag,
  error,
  isPatient,
  rows,
}: TextFieldProps): VNode {
  const id = useId();
  const [text, setText] = useState(value);
  const [refusal, setRefusal] = useState<string | undefined>();
  /** While the user types, the value from before they began. */
  const before = useRef<string | null>(null);
  useLayoutEffect(() => {
    if (before.current === null && !refusal) setText(value);
  }, [value]);

  const problem = refusal ?? error;
  const typed = (event: Event): string => (event.currentTarget as HTMLInputElement).value;
  const control = {
    id,
    value: text,
    placeholder: fallback,
    autocomplete: "off",
    spellcheck: false,
    "aria-invalid": Boolean(problem),
    "aria-describedby": `${id}-notes`,
    onInput(event: Event): void {
      setText(typed(event));
      if (isPatient) return;
      before.current ??= value;
      const reason = onText(typed(event));
      // Or the good start of a bad value, such as the 250 of "250k", would stay in force.
      if (reason && value !== before.current) onText(before.current);
      setRefusal(reason);
    },
    onChange(event: Event): void {
      if (isPatient) setRefusal(onText(typed(event)));
    },
    onBlur(): void {
      before.current = null;
    },
  };
  return (
    <div class={`field${tag === "placeholder" ? " is-placeholder" : ""}`}>
      <div class="field-head">
        <label for={id}>{label}</label>
        {tag && <span class="tag">{tag}</span>}
      </div>
      <div class="control">
        {rows ? <textarea {...control} rows={rows} /> : <input {...control} type="text" />}
        {unit && <span class="muted">{unit}</span>}
      </div>
      <Notes id={`${id}-notes`} error={problem} help={help} />
    </div>
  );
}

interface ChoiceFieldProps extends Labelled {
  value: string;
  choices: readonly (readonly [value: string, label: string])[];
  onChoice(value: string): void;
  error?: string;
}

export function ChoiceField({
  label,
  help,
  value,
  choices,
  onChoice,
  error,
}: ChoiceFieldProps): VNode {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select
        id={id}
        value={value}
        aria-invalid={Boolean(error)}
        aria-describedby={`${id}-notes`}
        onChange={(event) => onChoice(event.currentTarget.value)}
      >
        {choices.map(([choice, text]) => (
          <option key={choice} value={choice}>
            {text}
          </option>
        ))}
      </select>
      <Notes id={`${id}-notes`} error={error} help={help} />
    </div>
  );
}

function Notes({ id, error, help }: { id: string; error?: string; help?: string }): VNode {
  return (
    <div id={id}>
      {error && (
        <p class="error" role="alert">
          {error}
        </p>
      )}
      {help && <p class="help">{help}</p>}
    </div>
  );
}

export function FilePicker({
  label,
  isPrimary,
  onFiles,
}: {
  label: string;
  isPrimary?: boolean;
  onFiles(files: File[]): void;
}): VNode {
  return (
    <label class={`button${isPrimary ? " primary" : ""}`}>
      {label}
      <input
        type="file"
        class="unseen"
        multiple={isPrimary}
        onChange={({ currentTarget: input }) => {
          onFiles([...(input.files ?? [])]);
          // Or choosing the same file again, once corrected, would do nothing.
          input.value = "";
        }}
      />
    </label>
  );
}
