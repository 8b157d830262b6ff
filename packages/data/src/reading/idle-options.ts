import { createWarning, type Warning } from "../basics/remedy";
import type { InputFile, Reading, ReadOptions } from "../basics/types";
import { FOR_EFFORT_FILE } from "./effort-file";

type Option = keyof ReadOptions;

const COLUMNS: Option[] = ["time", "faults", "testerFaults", "userFaults", "effort"];

/** A warning for each option that was given but that this file has no use for. */
export function idleOptions(file: InputFile, options: ReadOptions, reading: Reading): Warning[] {
  const { format, layout, history, available, columns } = reading;
  const isTable = available.columns.length > 0;
  const isDateGiven = [options.since, options.until].some((bound) =>
    /\d[/.-]\d+[/.-]/.test(bound ?? ""),
  );
  const reasons: [applies: boolean, why: string, idle: Option[]][] = [
    [format === "xlsx", "this is a workbook", ["encoding", "delimiter"]],
    [typeof file.content === "string", "the content is text already", ["encoding"]],
    [format !== "text", "this is not delimited text", ["delimiter"]],
    [available.sheets.length === 0, "this is not a workbook", ["sheet"]],
    [
      !isTable,
      `${format === "casre" ? "a CASRE file" : "a saved history"} says what it holds`,
      [
        ...COLUMNS,
        ...(["headerLine", "layout", "timeIs", "faultsAre", "effortIs", "datesMark"] as const),
        ...(format === "casre" ? [] : (["decimal"] as const)),
        ...(isDateGiven ? [] : (["dateOrder"] as const)),
        "blanks",
      ],
    ],
    [
      layout === "tickets",
      "each row is a ticket",
      [
        ...(["faults", "testerFaults", "effort", "timeIs", "faultsAre", "effortIs"] as const),
        ...(["datesMark", "decimal", "blanks"] as const),
        ...(options.userFaults === "none" ? [] : (["userFaults"] as const)),
      ],
    ],
    [
      layout === "failure-times",
      "each row is a failure",
      ["faults", "testerFaults", "userFaults", "effort", "faultsAre", "effortIs", "blanks"],
    ],
    [layout !== "tickets", "this is not a tracker export", ["keepRejected"]],

    [history.calendar === null, "this history has no dates", ["datesMark", "dateOrder"]],
    [history.calendar !== null, "the time column holds dates", ["timeIs"]],
    [isTable && !columns.time, "no time column is read", ["timeIs"]],
    [isTable && !columns.effort, "no effort is read", ["effortIs"]],
  ];

  const given = (Object.keys(options) as Option[]).filter(
    (option) =>
      options[option] !== false && !(options.effortFile && FOR_EFFORT_FILE.includes(option)),
  );
  return given.flatMap((option) => {
    const why = reasons.find(([applies, , idle]) => applies && idle.includes(option))?.[1];
    return why
      ? [
          createWarning("option-unused", {
            about: option,
            finding: `It has no effect, since ${why}.`,
          }),
        ]
      : [];
  });
}
