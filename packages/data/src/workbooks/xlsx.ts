import { type Cell, UNCOMPUTED, type Worksheet } from "../cells/sheet";
import { damagedWorkbook } from "../files/other-formats";
import { type Attributes, type Handlers, walkXml } from "../files/walk-xml";
import { builtInStyle, formatted, type Style, styleOf } from "./number-formats";
import { type Grid, worksheet } from "./worksheet";

type Parts = (path: string) => string | null;
type Walk = (path: string, handlers: Handlers) => void;

const isOn = (value: string | undefined): boolean => value === "1" || value === "true";

/** An .xlsx or .xlsm workbook's sheets. Null where the archive holds no workbook. */
export function openXlsx(name: string, part: Parts): Worksheet[] | null {
  const walk: Walk = (path, handlers) => walkXml(name, part(path) ?? "<none/>", handlers);
  const main =
    relationsOf("", walk).find(({ type }) => type === "officeDocument")?.path ?? "xl/workbook.xml";
  if (!/<(\w+:)?workbook[\s>]/.test(part(main) ?? "")) return null;

  const listed: Attributes[] = [];
  let [daysAhead, wantsRecalculation] = [0, false];
  walk(main, {
    open(tag, attributes) {
      if (tag === "sheet") listed.push(attributes());
      if (tag === "workbookPr" && isOn(attributes().date1904)) daysAhead = 1462;
      if (tag === "calcPr") wantsRecalculation = isOn(attributes().fullCalcOnLoad);
    },
  });
  const relations = relationsOf(main, walk);
  const pathOf = (kind: string): string =>
    relations.find(({ type }) => type === kind)?.path ?? `xl/${kind}.xml`;
  const strings = readStrings(pathOf("sharedStrings"), walk);
  const styles = readStyles(pathOf("styles"), walk);

  function toCell({ t: type = "n", s: style = "0" }: Attributes, value: string): Cell {
    if (type === "s") {
      if (Number(value) in strings) return strings[Number(value)];
      throw damagedWorkbook(name);
    }
    if (type === "b") return value === "1" ? "TRUE" : "FALSE";
    if (type !== "n" || value.trim() === "" || !Number.isFinite(Number(value)))
      return unescaped(value);
    return formatted(Number(value), styles[Number(style)] ?? "number", daysAhead);
  }

  const grids = listed
    .map((sheet) => ({ sheet, relation: relations.find(({ id }) => id === sheet.id) }))
    .filter(({ relation }) => !/^(chart|dialog)sheet$/.test(relation?.type ?? ""));
  return grids.map(({ sheet: { name: title = "", state = "visible" }, relation }) => {
    let xml: string | null = null;
    return worksheet(
      name,
      { title, isHidden: state !== "visible", isOnly: grids.length === 1 },
      (grid) => {
        xml ??= part(relation?.path ?? "");
        if (xml === null) throw damagedWorkbook(name);
        // Some libraries save 0 as every formula's value, and ask for them to be worked out on opening.
        const isZeroFake = wantsRecalculation && !/<\/f><v>(?!0?<)/.test(xml);
        walkXml(name, xml, rowReader(grid, toCell, mergedRows(xml), isZeroFake));
      },
    );
  });
}

/** The parts that a part refers to. "" is the package itself. */
function relationsOf(source: string, walk: Walk): { id?: string; type: string; path: string }[] {
  const folder = source.slice(0, source.lastIndexOf("/") + 1);
  const relations: ReturnType<typeof relationsOf> = [];
  walk(`${folder}_rels/${source.slice(folder.length)}.rels`, {
    open(tag, attributes) {
      if (tag !== "Relationship") return;
      const { Id: id, Type = "", Target = "" } = attributes();
      const steps: string[] = [];
      for (const step of (/^[/\\]/.test(Target) ? Target : folder + Target).split(/[/\\]/)) {
        if (step === "..") steps.pop();
        else if (step !== "." && step !== "") steps.push(step);
      }
      relations.push({ id, type: Type.slice(Type.lastIndexOf("/") + 1), path: steps.join("/") });
    },
  });
  return relations;
}

/** Workbooks write a character that XML can't hold as _x000D_. */
function unescaped(text: string): string {
  return text.includes("_x")
    ? text.replace(/_x([\dA-F]{4})_/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)))
    : text;
}

function readStrings(path: string, walk: Walk): string[] {
  const strings: string[] = [];
  let [isText, isPhonetic] = [false, false];
  walk(path, {
    open(tag) {
      if (tag === "si") strings.push("");
      if (tag === "rPh") isPhonetic = true;
      isText = tag === "t" && !isPhonetic;
    },
    text(text) {
      if (isText) strings[strings.length - 1] += text;
    },
    close(tag) {
      if (tag === "rPh") isPhonetic = false;
      isText = false;
      return true;
    },
  });
  return strings.map(unescaped);
}

function readStyles(path: string, walk: Walk): Style[] {
  const custom = new Map<number, Style>();
  const styles: Style[] = [];
  let isCellStyle = false;
  walk(path, {
    open(tag, attributes) {
      const { numFmtId, formatCode = "" } = attributes();
      const id = Number(numFmtId);
      if (tag === "numFmt") custom.set(id, styleOf(formatCode));
      if (tag === "xf" && isCellStyle) styles.push(custom.get(id) ?? builtInStyle(id));
      if (tag === "cellXfs") isCellStyle = true;
    },
    close: (tag) => tag !== "cellXfs",
  });
  return styles;
}

/** How many rows each merged cell covers, by its address. They are listed after the cells. */
function mergedRows(xml: string): Map<string | undefined, number> {
  const ranges = xml
    .slice(xml.lastIndexOf("sheetData>"))
    .matchAll(/mergeCell ref="([A-Z]+(\d+)):[A-Z]+(\d+)"/g);
  return new Map(
    [...ranges].map(([, address, first, last]) => [address, Number(last) - Number(first) + 1]),
  );
}

function columnOf(address: string): number {
  let number = 0;
  for (let at = 0; at < 3 && address.charCodeAt(at) >= 65; at++)
    number = 26 * number + (address.charCodeAt(at) & 31);
  return number - 1;
}

function rowReader(
  grid: Grid,
  toCell: (cell: Attributes, value: string) => Cell,
  merged: Map<string | undefined, number>,
  isZeroFake: boolean,
): Handlers {
  let [row, cell]: Attributes[] = [{}, {}];
  let [line, column, value, isValue, isPhonetic, hasFormula] = [0, -1, "", false, false, false];
  return {
    open(tag, attributes) {
      isPhonetic ||= tag === "rPh";
      isValue = (tag === "v" || tag === "t") && !isPhonetic;
      hasFormula ||= tag === "f";
      if (tag === "row") {
        row = attributes();
        line = Number(row.r) || line + 1;
        column = -1;
      } else if (tag === "c") {
        cell = attributes();
        value = "";
        hasFormula = false;
        column = cell.r && columnOf(cell.r) >= 0 ? columnOf(cell.r) : column + 1;
      }
    },
    text(text) {
      if (isValue) value += text;
    },
    close(tag) {
      isValue = false;
      isPhonetic &&= tag !== "rPh";
      if (tag === "row") return grid.endRow(line, isOn(row.hidden));
      if (tag !== "c") return true;
      // Some libraries write formulas and leave it to a spreadsheet program to work them out.
      if (hasFormula && (value === "" ? cell.t !== "str" : isZeroFake && value === "0"))
        grid.put(column, UNCOMPUTED);
      else if (value !== "") grid.put(column, toCell(cell, value), merged.get(cell.r));
      return true;
    },
  };
}
