import type { Reading, ReadOptions } from "@shipwhen/data";
import type { VNode } from "preact";
import { Card } from "../components/card";
import { ChoiceField, FilePicker, TextField } from "../components/fields";
import { toInputFile } from "../state/open-files";
import type { Session } from "../state/session";
import type { Source, Work } from "../state/work";
import { ReadingCards } from "./reading-cards";

type Name = keyof ReadOptions;

const LISTS: Name[] = ["type", "label", "priority", "version", "where", "foundByUsers"];

const flagOf = (name: Name): string => `--${name.replace(/[A-Z]/g, "-$&").toLowerCase()}`;

/** Messages speak of flags, so each control shows its own. */
function labelled(label: string, name: Name): VNode {
  return (
    <>
      {label} <code>{flagOf(name)}</code>
    </>
  );
}

export function ReadingView({
  session,
  work,
  source,
}: {
  session: Session;
  work: Work;
  source: Source;
}): VNode {
  const { reading, trouble } = session.state;
  const { options } = source;
  const { columns = [], sheets = [] } = reading?.available ?? trouble?.available ?? {};

  const [namedFlag] = (trouble?.in === "file" && trouble.message.match(/--[a-z-]+/)) || [];
  const errorFor = (name: Name): string | undefined =>
    flagOf(name) === namedFlag ? trouble?.advice : undefined;

  function set(name: Name, value: unknown): undefined {
    const others = Object.entries(name === "sheet" ? {} : options).filter(([key]) => key !== name);
    const changed = Object.fromEntries(
      value === undefined || value === "" ? others : [...others, [name, value]],
    );
    void session.update({ ...work, source: { ...source, options: changed } });
  }
  const choice = (
    name: Name,
    label: string,
    choices: Record<string, string> | string[],
    automatic = "Automatic",
  ): VNode => (
    <ChoiceField
      label={labelled(label, name)}
      value={String(options[name] ?? "")}
      error={errorFor(name)}
      choices={[
        ["", automatic],
        ...(Array.isArray(choices)
          ? choices.map((one) => [one, one] as const)
          : Object.entries(choices)),
      ]}
      onChoice={(value) => set(name, value === "true" && name === "keepRejected" ? true : value)}
    />
  );
  const column = (name: keyof Reading["columns"], label: string, ...extra: string[]): VNode =>
    choice(
      name,
      label,
      [...columns, ...extra],
      reading?.columns[name] ? `Automatic: ${reading.columns[name]}` : "Automatic",
    );
  const text = (name: Name, label: string, fallback: string): VNode => (
    <TextField
      label={labelled(label, name)}
      fallback={fallback}
      error={errorFor(name)}
      isPatient
      value={[options[name] ?? []].flat().join(", ")}
      onText={(typed) => {
        const value = typed.trim();
        if (name === "headerLine" && !/^\d*$/.test(value)) return "Give a line number.";
        if (value && LISTS.includes(name))
          return set(
            name,
            value.split(",").map((item) => item.trim()),
          );
        return set(name, value && name === "headerLine" ? Number(value) : value);
      }}
    />
  );
  const totals = { new: "Per period", cumulative: "Running total" };
  const moment = !reading || reading.history.calendar ? "2026-03-31" : "a time";

  return (
    <>
      <Card title="Columns and filters" span="wide">
        <div class="field-grid">
          {sheets.length > 1 && choice("sheet", "Sheet", sheets)}
          {column("time", "Time or date", "none")}
          {reading?.layout !== "tickets" && column("faults", "Faults")}
          {reading?.layout !== "tickets" &&
            !options.effortFile &&
            column("effort", "Test effort", "none")}
          {text("since", "From", `the start, or ${moment}`)}
          {text("until", "Until", `the end, or ${moment}`)}
          {choice("dateOrder", "Date order", { dmy: "Day first", mdy: "Month first" })}
          {text("where", "Only rows with", "Component=Billing")}
          {(reading?.layout ?? "tickets") === "tickets" && (
            <>
              {choice("period", "Count by", { day: "Day", month: "Month" }, "Week")}
              {text("type", "Types", "bugs and defects")}
              {text("label", "Labels", "any")}
              {text("priority", "Priorities", "any")}
              {text("version", "Versions", "any")}
              {text("foundByUsers", "Users' finds", "Source=Customer")}
            </>
          )}
        </div>
        <details>
          <summary>More ways to read it</summary>
          <div class="field-grid">
            {choice("layout", "Each row is", {
              counts: "A period",
              "failure-times": "A failure",
              tickets: "A ticket",
            })}
            {choice("timeIs", "Times are", { clock: "A clock", lengths: "Lengths or gaps" })}
            {choice("faultsAre", "Faults are", totals)}
            {choice("effortIs", "Effort is", totals)}
            {column("testerFaults", "Testers' faults")}
            {column("userFaults", "Users' faults", "none")}
            {choice("datesMark", "Dates mark", {
              start: "The period's start",
              end: "The period's end",
            })}
            {choice("decimal", "Decimal mark", { point: "Point", comma: "Comma" })}
            {choice("blanks", "Blanks are", { zero: "Zero" }, "An error")}
            {choice("keepRejected", "Duplicates", { true: "Keep" }, "Drop")}
            {text("headerLine", "Header line", "automatic")}
            {text("delimiter", "Delimiter", "automatic")}
            {text("encoding", "Encoding", "automatic")}
            {text("unit", "Unit of time", "automatic")}
            {options.effortFile && text("effort", "Effort file's column", "automatic")}
          </div>
        </details>
        <div class="row">
          <FilePicker
            label="Add effort from a second file"
            onFiles={([file]) =>
              file &&
              toInputFile(file).then(
                (input) => set("effortFile", input),
                (error) => session.complain(error),
              )
            }
          />
          {options.effortFile && (
            <button type="button" onClick={() => set("effortFile", undefined)}>
              Remove {options.effortFile.name}
            </button>
          )}
        </div>
      </Card>
      {reading && <ReadingCards reading={reading} />}
    </>
  );
}
