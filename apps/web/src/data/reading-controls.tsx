import { describeReadOptions, type Reading } from "@shipwhen/data";
import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { ChoiceField, TextField } from "../components/fields";
import { session } from "../state/session";
import { type HistoryFile, withOptions } from "../state/work";
import { type ReadOption, readControls } from "../words/read-controls";
import { SecondFile } from "./second-file";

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
export function ReadingControls({ source }: { source: HistoryFile }): VNode {
  const { reading, obstacle, available } = session.state;
  const { options } = source;
  const { columns = [], sheets = [], versions = [] } = available ?? {};
  const blamed = obstacle?.in === "file" && obstacle.option;

  const choice = (name: ReadOption, automatic = "Automatic", values?: string[]): VNode => (
    <ChoiceField
      label={readControls[name].label}
      value={String(options[name] || "")}
      error={name === blamed}
      choices={[
        ["", automatic],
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
  const text = (name: ReadOption, fallback: string): VNode => (
    <TextField
      label={readControls[name].label}
      fallback={fallback}
      error={name === blamed}
      isPatient
      value={[options[name] ?? []].flat().join(", ")}
      onText={(typed) => setOption(name, typed.trim())}
    />
  );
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
        {text("where", "such as Component=Billing")}
        {(layout ?? "tickets") === "tickets" && (
          <>
            {choice("period")}
            {text("type", "bugs and defects")}
            {text("label", "any")}
            {text("priority", "any")}
            {versions.length === 0 && text("version", "any")}
            {text("firstPlanned", "its date before any slip")}
            {text("foundByUsers", "a label, or Source=Customer")}
          </>
        )}
      </div>
      <details open={isRareWanted.current}>
        <summary>More ways to read it</summary>
        <div class="field-grid">
          {choice("layout")}
          {choice("timeIs")}
          {choice("faultsAre")}
          {choice("effortIs")}
          {column("testerFaults")}
          {column("userFaults", "none")}
          {choice("datesMark")}
          {choice("decimal")}
          {choice("blanks", "An error")}
          {choice("keepRejected", "Drop")}
          {text("headerLine", "automatic")}
          {text("delimiter", "automatic")}
          {text("encoding", "automatic")}
          {text("unit", "automatic")}
          {text("covariate", "none")}
          {options.effortFile && text("effort", "automatic")}
        </div>
      </details>
      <SecondFile name="effortFile" label="Add an effort file" />
    </section>
  );
}
