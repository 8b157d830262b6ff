import { explain, type InputError, type Warning } from "@shipwhen/data";
import { fieldOfOption, labelOfField } from "./label-of-field";
import { isReadOption, readControls } from "./read-controls";

/** What the page calls an option. Undefined where it has no control for it. */
export function labelOfOption(option: string): string | undefined {
  return isReadOption(option)
    ? readControls[option].label
    : labelOfField(fieldOfOption(option) ?? "");
}

/** A warning or an error without its remedies, which the page shows as buttons. */
export function findingOf({ about, message, finding = message }: Warning | InputError): string {
  return explain(
    { about, finding, remedies: [] },
    undefined,
    (name) => labelOfOption(name) ?? name,
  );
}
