import type { Reading } from "@shipwhen/data";
import { formatNumber, formatTime, type Table } from "@shipwhen/planner/wording";
import type { VNode } from "preact";
import { DataTable } from "../components/data-table";
import { Sentences } from "../components/prose";

const PREVIEW_ROWS = 200;

/** What was inferred, kept and dropped, and the history that came of it. */
export function ReadingAccount({ reading }: { reading: Reading }): VNode {
  const { summary, inferences, rows, history } = reading;
  const dropped = rows.dropped.map(
    ({ reason, count }) => `Dropped, ${reason}: ${formatNumber(count)}.`,
  );
  const table = preview(history);
  return (
    <>
      <div class="part">
        <h3>What Shipwhen made of it</h3>
        <Sentences
          items={[
            summary,
            ...inferences.map(({ message }) => message),
            `Rows kept: ${formatNumber(rows.kept)}.`,
            ...dropped,
          ]}
        />
      </div>
      <div class="part">
        <h3>
          {table.rows.length === PREVIEW_ROWS
            ? `The history's first ${PREVIEW_ROWS} rows`
            : "The history"}
        </h3>
        <div class="preview">
          <DataTable label="History" table={table} />
        </div>
      </div>
    </>
  );
}

function preview(history: Reading["history"]): Table {
  if (!("time" in history)) {
    return {
      headers: ["Failure", "Time"],
      textColumns: 1,
      rows: history.failureTimes
        .slice(0, PREVIEW_ROWS)
        .map((time, at) => [String(at + 1), formatNumber(time, 6)]),
    };
  }
  const series = Object.entries({
    Bugs: history.faults,
    "By users": history.userFaults,
    "Effort so far": history.effort,
  }).filter(([, values]) => values);
  return {
    headers: ["Period ending", ...series.map(([header]) => header)],
    textColumns: 1,
    rows: history.time
      .slice(0, PREVIEW_ROWS)
      .map((end, at) => [
        formatTime({ ...history, now: null }, end),
        ...series.map(([, values]) => formatNumber(values?.[at] ?? 0, 4)),
      ]),
  };
}
