import type { Cell, Worksheet } from "../cells/sheet";
import { damagedWorkbook } from "../files/other-formats";
import { type Attributes, type Handlers, walkXml } from "../files/walk-xml";
import { asShown, type Grid, worksheet } from "./worksheet";

/** The sheets of an "XML Spreadsheet 2003", which some trackers give as their Excel export. */
export function openXmlSpreadsheet(name: string, xml: string): Worksheet[] {
  const titles: string[] = [];
  walkXml(name, xml, {
    open(tag, attributes) {
      if (tag === "Worksheet") titles.push(attributes().Name ?? "");
    },
  });
  if (titles.length === 0) throw damagedWorkbook(name);
  return titles.map((title, index) =>
    worksheet(name, { title, isHidden: false, isOnly: titles.length === 1 }, (grid) =>
      walkXml(name, xml, rowReader(grid, index)),
    ),
  );
}

function toCell(type: string | undefined, text: string): Cell {
  if (type === "Number" && text.trim() !== "" && Number.isFinite(Number(text)))
    return asShown(Number(text));
  if (type !== "DateTime") return text;
  // Elapsed time is saved as a moment soon after the start of the format's calendar.
  const hours = (Date.parse(`${text}Z`) - Date.UTC(1899, 11, 31)) / 3_600_000;
  return text < "1901" && hours >= 0 ? asShown(hours) : text.slice(0, 10);
}

function rowReader(grid: Grid, wanted: number): Handlers {
  let [row, cell, data]: Attributes[] = [{}, {}, {}];
  let [sheet, line, column, text, isText, isComment] = [-1, 0, 0, "", false, false];
  return {
    open(tag, attributes) {
      if (tag === "Worksheet") sheet++;
      if (sheet !== wanted) return;
      isComment ||= tag === "Comment";
      if (tag === "Row") {
        row = attributes();
        [line, column] = [Number(row.Index) || line + 1, 0];
      } else if (tag === "Cell") {
        [cell, data, text] = [attributes(), {}, ""];
        column = Math.max(Math.floor(Number(cell.Index)) || 0, column + 1);
      } else if (tag === "Data" && !isComment) [data, isText] = [attributes(), true];
    },
    text(more) {
      if (isText) text += more;
    },
    close(tag) {
      if (sheet !== wanted) return true;
      isText &&= tag !== "Data";
      isComment &&= tag !== "Comment";
      if (tag === "Cell") {
        grid.put(column - 1, toCell(data.Type, text), 1 + (Number(cell.MergeDown) || 0));
        column += Math.max(Math.floor(Number(cell.MergeAcross)) || 0, 0);
      }
      return tag === "Row" ? grid.endRow(line, row.Hidden === "1") : tag !== "Worksheet";
    },
  };
}
