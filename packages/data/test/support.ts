import { strToU8, zipSync } from "fflate";
import { InputError, readHistory } from "../src/index";

export const read = (content, options) => readHistory({ name: "file", content }, options);
export const historyOf = async (content, options) => (await read(content, options)).history;

/** A file on one line, with " / " for each line end. */
export const lines = (text) => text.replaceAll(" / ", "\n");

export const zip = (parts) =>
  zipSync(
    Object.fromEntries(
      Object.entries(parts).map(([path, xml]) => [
        path,
        typeof xml === "string" ? strToU8(xml) : xml,
      ]),
    ),
    { mtime: new Date(2026, 0, 1) },
  );

/** The message of the clear error that reading must end in. */
export function refusal(content, options) {
  return read(content, options).then(
    () => "it was read",
    (error) => (error instanceof InputError ? error.message : Promise.reject(error)),
  );
}

/** A minimal workbook. A cell is text, a number, `{ date: serial }` or `{ formula }`. */
export function workbook(sheets, properties = "") {
  const cell = (value) => {
    if (value === "") return "<c/>";
    if (typeof value === "string") return `<c t="inlineStr"><is><t>${value}</t></is></c>`;
    if (value.formula) return `<c><f>${value.formula}</f><v/></c>`;
    return value.date ? `<c s="1"><v>${value.date}</v></c>` : `<c><v>${value}</v></c>`;
  };
  const names = Object.keys(sheets);
  const parts = {
    "xl/workbook.xml": `<workbook>${properties}<sheets>${names.map((name, at) => `<sheet name="${name}" r:id="r${at}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${names.map((_, at) => `<Relationship Id="r${at}" Target="s${at}.xml"/>`).join("")}</Relationships>`,
    "xl/styles.xml":
      '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
  };
  for (const [at, name] of names.entries()) {
    parts[`xl/s${at}.xml`] =
      `<worksheet><sheetData>${sheets[name].map((row) => `<row>${row.map(cell).join("")}</row>`).join("")}</sheetData></worksheet>`;
  }
  return zip(parts);
}
