import type { VNode } from "preact";

export interface ButtonProps {
  label: string;
  kind?: string;
  disabled?: boolean;
  onClick(): void;
}

export function Button({ label, kind, ...rest }: ButtonProps): VNode {
  return (
    <button type="button" class={kind} {...rest}>
      {label}
    </button>
  );
}

interface FilePickerProps {
  label: string;
  isPrimary?: boolean;
  isMultiple?: boolean;
  onFiles(files: File[]): void;
}

export function FilePicker({ label, isPrimary, isMultiple, onFiles }: FilePickerProps): VNode {
  return (
    <label class={`button${isPrimary ? " primary" : ""}`}>
      {label}
      <input
        type="file"
        class="unseen"
        multiple={isMultiple}
        onChange={({ currentTarget: input }) => {
          onFiles([...(input.files ?? [])]);
          // Or choosing the same file again, once corrected, would do nothing.
          input.value = "";
        }}
      />
    </label>
  );
}
