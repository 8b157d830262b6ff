import type { InputFile } from "@shipwhen/data";
import { toMarkdown } from "@shipwhen/planner/wording";
import { renderReport } from "@shipwhen/report";
import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import { Button, type ButtonProps } from "../components/buttons";
import { TextField } from "../components/fields";
import { download } from "../state/download";
import { PASTED } from "../state/open-files";
import { PROJECT_FILE, projectOf } from "../state/project";
import { session } from "../state/session";
import { doubtsToShare, toFragment } from "../state/share-link";
import type { Shown } from "../state/shown";
import { productOf, settingOf, TYPED_DATES, type Work } from "../state/work";
import { listed } from "../words/listed";

/** Mail and chat programs tend to cut longer links. */
const LONG_LINK = 8000;

const asJson = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;

const copy = (text: string): Promise<boolean> =>
  Promise.resolve()
    .then(() => navigator.clipboard.writeText(text))
    .then(
      () => true,
      () => false,
    );

/** Every way of taking the work out of the page. */
export function SaveOrShare({ shown }: { shown: Shown }): VNode {
  const { isComplete } = shown;
  const { reading } = session.state;
  const testers = session.state.work?.testers;
  const work = { ...shown.work, testers };
  const [report, setReport] = useState<{ status: string; isBusy?: boolean }>();
  const [link, setLink] = useState<{ url: string; isCopied: boolean } | null>(null);
  const [summary, setSummary] = useState(
    "The card in Markdown, for a chat or a ticket. It names the first few tickets.",
  );
  const [title, setTitle] = useState(productOf(work));
  const kind = work.source ? "assumptions" : "scenario";

  async function share(): Promise<void> {
    const fragment = await toFragment(
      work.source?.file.name ?? null,
      reading?.history ?? null,
      work.assumptions,
      { doubts: doubtsToShare(reading?.warnings ?? []), testers },
    );
    const url = new URL(fragment, location.href).href;
    setLink({ url, isCopied: await copy(url) });
  }

  async function copySummary(): Promise<void> {
    const text = toMarkdown(shown.plan, shown.analysis?.track);
    if (await copy(text)) return setSummary("Copied.");
    download("summary.md", text);
    setSummary("This browser would not copy it, so it was saved as summary.md.");
  }

  async function exportReport(): Promise<void> {
    setReport({ status: "Working out every chart. This can take a minute.", isBusy: true });
    const [{ engines, tried: options }, setting] = [session, settingOf(work)];
    const { value, trouble } = await engines.slow.detail(setting, "all");
    const compared = options.length > 0 ? await engines.slow.compare(setting, options) : null;
    if (value)
      download("report.html", renderReport(value, { title, reading, comparison: compared?.value }));
    setReport({
      status: trouble
        ? "It could not be made. Try again once the figures have settled."
        : "Saved as report.html.",
    });
  }

  return (
    <>
      <div class="choices">
        <Choice
          label="Export the report"
          disabled={!isComplete || report?.isBusy}
          onClick={exportReport}
        >
          <span aria-live="polite">
            {report?.status ??
              (isComplete
                ? "One file with the card and its tickets, every chart and your comparisons. It opens offline."
                : "It will be ready in a moment.")}
          </span>
        </Choice>
        <div class="wide">
          <TextField label="Product name, for the report" value={title} onText={setTitle} />
        </div>
        <Choice label="Print the card" disabled={!isComplete} onClick={() => print()}>
          One sheet, which is also the report's first page.
        </Choice>
        <Choice label="Copy the summary" disabled={!isComplete} onClick={copySummary}>
          <span aria-live="polite">{summary}</span>
        </Choice>
        <Choice label="Make a share link" onClick={share}>
          It holds the counts, release dates and your figures, but no ticket's id or title. Anyone
          with the link can read them.
        </Choice>
        <ProjectChoices work={work} />
        <Choice
          label={`Save the ${kind}`}
          onClick={() => download(`${kind}.json`, asJson({ version: 1, ...work.assumptions }))}
        >
          {work.source
            ? "Your figures alone, to open with another history."
            : "Every parameter, to open again."}
        </Choice>
        {reading && (
          <Choice
            label="Save the history"
            onClick={() => download("history.json", asJson({ version: 1, ...reading.history }))}
          >
            The counts as they were read, with your filters applied.
          </Choice>
        )}
      </div>
      {link && (
        <div class="field">
          <label for="link">Share link</label>
          <input
            id="link"
            type="text"
            readOnly
            value={link.url}
            onFocus={(event) => event.currentTarget.select()}
          />
          <p role="status" class="help">
            {link.isCopied ? "Copied. " : "Copy it from here. "}
            {link.url.length > LONG_LINK &&
              "It is long, and some programs will cut it: send the files instead."}
          </p>
        </div>
      )}
    </>
  );
}

/** The project file, and each file that it names which exists only in this page. */
function ProjectChoices({ work }: { work: Work }): VNode | null {
  if (!work.source) return null;
  const { file, options, doubts } = work.source;
  const name = doubts
    ? "shared-history.json"
    : file.name === PASTED
      ? "pasted-data.txt"
      : file.name;
  const named = { ...file, name };
  const project = projectOf({ ...work, source: { ...work.source, file: named } });
  if (!project) return null;
  // What was opened from disk is held as bytes, and what was typed, pasted or built in as text.
  const unsaved = [named, options.releases].filter(
    (each): each is InputFile & { content: string } => typeof each?.content === "string",
  );
  const paths = [project.source, project.releases, project.effortFile].filter(
    (path) => path !== undefined,
  );
  return (
    <>
      <Choice
        label={`Save ${PROJECT_FILE}`}
        onClick={() => download(PROJECT_FILE, asJson(project))}
      >
        Your filters and figures, for this page and for <code>shipwhen plan</code>. It looks for{" "}
        {listed(paths)} in its own folder.
      </Choice>
      {unsaved.map(({ name, content }) => (
        <Choice key={name} label={`Save ${name}`} onClick={() => download(name, content)}>
          {name === TYPED_DATES ? "The dates that you typed. " : ""}The project file needs it.
        </Choice>
      ))}
    </>
  );
}

type ChoiceProps = ButtonProps & { children: ComponentChildren };

function Choice({ children, ...button }: ChoiceProps): VNode {
  return (
    <>
      <Button {...button} />
      <p class="muted">{children}</p>
    </>
  );
}
