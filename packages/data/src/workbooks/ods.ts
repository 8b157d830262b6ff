import { checkRows } from "../basics/limits";
import { type Cell, MOST_COLUMNS, type Worksheet } from "../cells/sheet";
import { type Attributes, type Handlers, walkXml } from "../files/walk-xml";
import { asShown, type Grid, worksheet } from "./worksheet";

/** The sheets in an OpenDocument spreadsheet's content.xml. */
export function openOds(name: string, xml: string): Worksheet[] {
  const hiddenStyles = new Set<string | undefined>();
  const tables: Attributes[] = [];
  let style: string | undefined;
  walkXml(name, xml, {
    open(tag, attributes) {
      if (tag === "style") style = attributes().name;
      if (tag === "table-properties" && attributes().display === "false") hiddenStyles.add(style);
      if (tag === "table") tables.push(attributes());
    },
  });
  return tables.map(({ name: title = "", "style-name": styleName }, index) =>
    worksheet(
      name,
      { title, isHidden: hiddenStyles.has(styleName), isOnly: tables.length === 1 },
      (grid) => walkXml(name, xml, rowReader(name, grid, index)),
    ),
  );
}

const countOf = (text: string | undefined): number => Math.max(Math.floor(Number(text)) || 1, 1);

function toCell(cell: Attributes, text: string): Cell {
  const time = /^PT(\d+)H(\d+)M([\d.]+)S$/.exec(cell["time-value"] ?? "");
  if (time) return asShown(Number(time[1]) + Number(time[2]) / 60 + Number(time[3]) / 3600);
  if (cell["date-value"]) return cell["date-value"].slice(0, 10);
  // A formula's error is saved with the value 0.
  const isNumber = cell.value && Number.isFinite(Number(cell.value)) && !text.startsWith("#");
  return isNumber ? asShown(Number(cell.value)) : text;
}

/** Equal cells and rows are saved once, with a count. */
function rowReader(name: string, grid: Grid, wanted: number): Handlers {
  let [row, cell]: Attributes[] = [{}, {}];
  let cells: Parameters<Grid["put"]>[] = [];
  let [table, line, column, text, isText, isComment] = [-1, 0, 0, "", false, false];
  const isCell = (tag: string): boolean => tag === "table-cell" || tag === "covered-table-cell";
  return {
    open(tag, attributes) {
      if (tag === "table") table++;
      if (table !== wanted) return;
      if (tag === "table-row") [row, cells, column] = [attributes(), [], 0];
      if (isCell(tag)) [cell, text] = [attributes(), ""];
      isComment ||= tag === "annotation";
      isText ||= tag === "p" && !isComment;
      if (isText && text !== "" && (tag === "p" || tag === "s")) text += tag === "p" ? "\n" : " ";
    },
    text(more) {
      if (isText) text += more;
    },
    close(tag) {
      if (table !== wanted) return true;
      isText &&= tag !== "p";
      isComment &&= tag !== "annotation";
      if (isCell(tag)) {
        const [value, end] = [
          toCell(cell, text),
          column + countOf(cell["number-columns-repeated"]),
        ];
        for (; value !== "" && column < end && column <= MOST_COLUMNS; column++)
          cells.push([column, value, countOf(cell["number-rows-spanned"])]);
        column = end;
      }
      if (tag !== "table-row") return tag !== "table";
      const last = line + countOf(row["number-rows-repeated"]);
      if (cells.length > 0) checkRows(name, last - line);
      while (cells.length > 0 && line < last) {
        for (const placed of cells) grid.put(...placed);
        if (!grid.endRow(++line, (row.visibility ?? "visible") !== "visible")) return false;
      }
      line = last;
      return true;
    },
  };
}
