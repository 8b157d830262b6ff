import type { Table } from "@shipwhen/planner/wording";
import type { VNode } from "preact";
import { Answer } from "./prose";

export function DataTable({ label, table }: { label: string; table: Table }): VNode {
  const { headers, rows, textColumns, details = [], chosen } = table;
  const kind = (column: number, text?: string): string =>
    [column < textColumns && "text", column === chosen && "chosen", text === "placeholder" && text]
      .filter(Boolean)
      .join(" ");
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a table that scrolls must be reachable by keyboard
    <section class="scroller" tabIndex={0} aria-label={`${label} table`}>
      <table>
        <thead>
          <tr>
            {headers.map((text, column) =>
              text ? (
                <th key={text} scope="col" class={kind(column)}>
                  <Answer text={text} />
                </th>
              ) : (
                <td key="corner" />
              ),
            )}
          </tr>
        </thead>
        <tbody>
          {rows.map(([name, ...cells], row) => (
            <tr key={row} class={details.includes(row) ? "detail" : undefined}>
              <th scope="row" class="text">
                <Answer text={name} />
              </th>
              {cells.map((text, at) => (
                <td key={at} class={kind(at + 1, text)}>
                  <Answer text={text} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
