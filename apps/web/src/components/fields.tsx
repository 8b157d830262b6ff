import type { VNode } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Trouble } from "../engine/trouble";
import { Unbroken } from "./prose";
import { Remedies } from "./remedies";

interface Field {
  label: string;
  id?: string;
  help?: string;
  /** Why the value can't be used. `true` marks it where the reason is given elsewhere. */
  error?: Pick<Trouble, "advice" | "remedies"> | string | boolean;
}

export type Tag = "needed" | "not needed now" | "optional" | "placeholder" | "from the data";

interface TextFieldProps extends Field {
  value: string;
  onText(text: string): void;
  /** The label put as a question, where a name alone would not be understood. */
  question?: string;
  unit?: string;
  /** What applies while the field is empty, or an example. */
  fallback?: string;
  tag?: Tag;
  /** How the text was understood. */
  readAs?: string | null;
  /** Wait until the field is left or Enter is pressed. */
  isPatient?: boolean;
  rows?: number;
}

/** What is typed stays as typed, right or wrong, until the value changes from elsewhere. */
export function TextField(props: TextFieldProps): VNode {
  const { label, value, onText, unit, fallback, tag, error, isPatient, rows } = props;
  const ownId = useId();
  const id = props.id ?? ownId;
  const [text, setText] = useState(value);
  /** True from a keystroke to the end of the render that it causes. */
  const isTyping = useRef(false);
  useLayoutEffect(() => {
    if (!isTyping.current) setText(value);
  }, [value]);
  useLayoutEffect(() => {
    isTyping.current = false;
  });

  const typed = (event: Event): string => (event.currentTarget as HTMLInputElement).value;
  const control = {
    id,
    value: text,
    placeholder: fallback,
    autocomplete: "off",
    spellcheck: false,
    "aria-invalid": Boolean(error),
    "aria-describedby": `${id}-notes`,
    onInput(event: Event): void {
      setText(typed(event));
      isTyping.current = !isPatient;
      if (!isPatient) onText(typed(event));
    },
    onChange(event: Event): void {
      if (isPatient) onText(typed(event));
    },
  };
  return (
    <div class="field" data-tag={tag}>
      <div class="field-head">
        <label for={id}>{label}</label>
        {tag && <span class="tag">{tag}</span>}
      </div>
      {props.question && <p class="ask">{props.question}</p>}
      <div class="control">
        {rows ? <textarea {...control} rows={rows} /> : <input {...control} type="text" />}
        {unit && <span class="muted">{unit}</span>}
      </div>
      <Notes {...props} id={id} />
    </div>
  );
}

export type Choice = readonly [value: string, label: string];

interface ChoiceFieldProps extends Field {
  value: string;
  choices: readonly Choice[];
  onChoice(value: string): void;
}

export function ChoiceField(props: ChoiceFieldProps): VNode {
  const { label, value, choices, onChoice, error } = props;
  const id = useId();
  const isListed = choices.some(([choice]) => choice === value);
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
        {[...choices, ...(isListed ? [] : [[value, value]])].map(([choice, text]) => (
          <option key={choice} value={choice}>
            {text}
          </option>
        ))}
      </select>
      <Notes {...props} id={id} />
    </div>
  );
}

function Notes({ id, error, help, readAs }: Field & Pick<TextFieldProps, "readAs">): VNode {
  const { advice, remedies } = typeof error === "object" ? error : { advice: error, remedies: [] };
  return (
    <>
      <div id={`${id}-notes`}>
        {typeof advice === "string" && (
          <p class="error" role="alert">
            <Unbroken text={advice} />
          </p>
        )}
        {readAs && !error && <p class="read-as">{readAs}</p>}
        {help && <p class="help">{help}</p>}
      </div>
      <Remedies remedies={remedies} />
    </>
  );
}
