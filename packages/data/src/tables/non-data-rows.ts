import { isDate } from "../cells/dates";
import { isNumber } from "../cells/numbers";
import { type Cell, isBlank, textOf } from "../cells/sheet";

const TOTALS =
  /^(((grand|sub) ?)?(totals?|totale?s|totaux|sum|summe|suma|soma|somme|gesamt(summe|ergebnis)?|insgesamt|overall|average|mean|moyenne|promedio|durchschnitt)\b|итого|всего|общий итог|сумма|среднее|[合総总總小][計计]|[計计]$|平均)[^\d]{0,20}$/i;
const ISO_DATE = /^\d{4}-\d\d-\d\d($|[T ]\d\d:)/;
const UNIT =
  /^([([（]\D{1,20}[)\]）]|[a-z#%-]|hrs?|(hour|day|week|second|count|unit|date)s?|件|時間|个|小时|шт\.?|)$/i;
const PLACEHOLDER =
  /^([<[{(（].*\p{L}.*[>\]})）]$|(e\.? ?g\.?|ex\.|z\. ?b\.|p\. ?ej\.|enter|например)[ :,]|例[:：)）]|[dmyjta]{2,4}([-/.])[dmyjta]{2,4}\3[dmyjta]{2,4})/iu;
const EXAMPLE =
  /^[<[(（]?(example|sample|e\.?g\.?|ejemplo|exemplo|exemple|beispiel|пример|記入例|示例|例)[>\])）:：.]?$/i;

export function isData(cell: Cell): boolean {
  // Every number and date has a digit, and looking for one is far cheaper than reading it.
  return (
    typeof cell === "number" ||
    (cell.length < 100 && /[\d０-９]/.test(cell) && (isNumber(cell) || isDate(cell)))
  );
}

/**
 * Whether a row under the header tells people what to fill in. It has no number or date, and where
 * the rows `below` have them it has a placeholder or a sentence.
 */
export function isHintRow(cells: readonly Cell[], below: readonly (readonly Cell[])[]): boolean {
  if (cells.some(isData)) return false;
  const texts = cells.map(textOf);
  const overData = texts.filter(
    (text, index) => text !== "" && below.some((row) => isData(row[index] ?? "")),
  );
  const isSentence = (text: string): boolean =>
    text.split(" ").length > 2 || /[\u3040-\u9fff]{6}/.test(text);
  if (overData.length === 0) return texts.filter((text) => PLACEHOLDER.test(text)).length > 1;
  return overData.some((text) => PLACEHOLDER.test(text)) || overData.every(isSentence);
}

export function isUnitsRow(cells: readonly Cell[]): boolean {
  return cells.every((cell) => UNIT.test(textOf(cell)));
}

/** A template's row that shows how to fill it in, and says so in its first cell. */
export function isExampleRow(cells: readonly Cell[]): boolean {
  return EXAMPLE.test(textOf(cells[0]));
}

function startsWithIsoDate(cell: Cell): boolean {
  return typeof cell === "string" && cell.length >= 10 && cell[4] === "-" && ISO_DATE.test(cell);
}

/** Why a row anywhere in a table is not data, or null where it is. */
export function reasonToSkip(cells: readonly Cell[], header: readonly string[]): string | null {
  // This settles most rows of a large export.
  if (cells.some(startsWithIsoDate) && cells[0] !== header[0]) return null;
  const first = textOf(cells.find((cell) => !isBlank(cell)));
  // A ticket's title may start with "Total" too, but a ticket has a date.
  const label = cells.find((cell) => typeof cell === "string" && !/^[\d\s.,:'+-]*$/.test(cell));
  if (TOTALS.test(textOf(label)) && !cells.some(isDate)) return "totals";
  if (/^(#|\/\/)/.test(first) && !/^#\d+$/.test(first) && !cells.slice(1).some(isData))
    return "comments";
  if (/^[-=:+_*]{3}/.test(first) && cells.every((cell) => /^[-=:+_*]*$/.test(textOf(cell))))
    return "ruled lines";
  return cells.every((cell, index) => isBlank(cell) || textOf(cell) === header[index])
    ? "repeated headers"
    : null;
}
