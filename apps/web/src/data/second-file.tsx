import type { InputFile } from "@shipwhen/data";
import type { VNode } from "preact";
import { Button, FilePicker } from "../components/buttons";
import { toInputFile } from "../state/open-files";
import { session } from "../state/session";
import { withOptions } from "../state/work";

interface SecondFileProps {
  name: "effortFile" | "releases";
  label: string;
}

/** Adds or removes a file that is read together with the history. */
export function SecondFile({ name, label }: SecondFileProps): VNode {
  const file = session.state.work?.source?.options[name];
  const set = (input?: InputFile): void =>
    session.edit((work) => withOptions(work, { [name]: input }));
  return (
    <div class="row">
      <FilePicker
        label={label}
        onFiles={([chosen]) =>
          chosen && toInputFile(chosen).then(set, (error) => session.complain(error))
        }
      />
      {file && <Button label={`Remove ${file.name}`} onClick={() => set()} />}
    </div>
  );
}
