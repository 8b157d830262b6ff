import { describeReadOptions, type Reading, type ReadOptions } from "@shipwhen/data";
import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { ChoiceField, TextField } from "../components/fields";
import { session } from "../state/session";
import { withOptions } from "../state/work";
import { type ReadOption, readControls } from "../words/read-controls";
import { SecondFile } from "./second-file";

const OF_TICKETS: ReadOption[] = [
  "period",
  "type",
  "label",
  "priority",
  "version",
  "firstPlanned",
  "tagPrefix",
  "foundByUsers",
];
const RARE: ReadOption[] = [
  "layout",
  "timeIs",
  "faultsAre",
  "effortIs",
  "testerFaults",
  "userFaults",
  "datesMark",
  "decimal",
  "blanks",
  "keepRejected",
  "headerLine",
  "delimiter",
  "encoding",
  "unit",
  "covariate",
];

/** Sets one way of reading the file, from the text of its control. */
function setOption(name: ReadOption, text: string): void {
  const { takes } = describeReadOptions()[name];
  const value =
    takes === "list"
      ? text.split(",").map((item) => item.trim())
      : takes === "switch" || (takes === "line" && /^\d+$/.test(text) ? Number(text) : text);
  session.edit((work) => {
    // Another sheet has other columns.
    const { time, faults, testerFaults, userFaults, effort, headerLine, column, ...general } =
      work.source?.options ?? {};
    const base =
      name === "sheet" && work.source
        ? { ...work, source: { ...work.source, options: general } }
        : work;
    return withOptions(base, { [name]: text === "" ? undefined : value });
  });
}

/** Every inference about the file, as a control that overrides it. */
export function ReadingControls({ options }: { options: ReadOptions }): VNode {
  const { reading, obstacle, available } = session.state;
  const { columns = [], sheets = [], versions = [] } = available ?? {};
  const blamed = obstacle?.in === "file" && obstacle.option;

  const choice = (
    name: ReadOption,
    automatic = readControls[name].fallback,
    values?: string[],
  ): VNode => (
    <ChoiceField
      key={name}
      label={readControls[name].label}
      value={String(options[name] || "")}
      error={name === blamed}
      choices={[
        ["", automatic ?? "Automatic"],
        ...(values?.map((one) => [one, one] as const) ??
          Object.entries(readControls[name].choices ?? {})),
      ]}
      onChoice={(value) => setOption(name, value)}
    />
  );
  const column = (name: keyof Reading["columns"], ...extra: string[]): VNode =>
    choice(name, reading?.columns[name] && `Automatic: ${reading.columns[name]}`, [
      ...new Set([...columns, ...extra]),
    ]);
  const text = (name: ReadOption, fallback = readControls[name].fallback ?? "automatic"): VNode => (
    <TextField
      key={name}
      label={readControls[name].label}
      fallback={fallback}
      error={name === blamed}
      isPatient
      value={[options[name] ?? []].flat().join(", ")}
      onText={(typed) => setOption(name, typed.trim())}
    />
  );
  function control(name: ReadOption): VNode {
    if (name === "testerFaults") return column(name);
    if (name === "userFaults") return column(name, "none");
    return readControls[name].choices ? choice(name) : text(name);
  }
  const moment = !reading || reading.history.calendar ? "2026-03-31" : "a time";
  const layout = reading?.layout;
  // A control that a message names, or that is in use, must not be hidden.
  const remedies = [obstacle, ...(reading?.warnings ?? [])].flatMap((each) => each?.remedies ?? []);
  const wanted = [...remedies.map(({ option }) => option), ...Object.keys(options)];
  const isRareWanted = useRef(false);
  isRareWanted.current ||= RARE.some((name) => wanted.includes(name));

  return (
    <section class="part" aria-label="Columns and filters">
      <h3>{layout === "tickets" ? "Filters" : "Columns and filters"}</h3>
      <div class="field-grid">
        {sheets.length > 1 && choice("sheet", "Automatic", sheets)}
        {(layout !== "tickets" || wanted.includes("time")) && column("time", "none")}
        {layout !== "tickets" && column("faults")}
        {layout !== "tickets" && !options.effortFile && column("effort", "none")}
        {text("since", `the start, or ${moment}`)}
        {text("until", `the end, or ${moment}`)}
        {choice("dateOrder")}
        {text("where")}
        {(layout ?? "tickets") === "tickets" &&
          OF_TICKETS.filter((name) => name !== "version" || versions.length === 0).map(control)}
      </div>
      <details open={isRareWanted.current}>
        <summary>More ways to read it</summary>
        <div class="field-grid">
          {RARE.map(control)}
          {options.effortFile && text("effort")}
        </div>
      </details>
      <SecondFile name="effortFile" label="Add an effort file" />
    </section>
  );
}
