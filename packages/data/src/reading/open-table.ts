import { aside, type Context } from "../basics/account";
import { attempt, InputError, quote, quoteAll } from "../basics/input-error";
import { checkSize } from "../basics/limits";
import type { InputFile } from "../basics/types";
import type { Sheet, Worksheet } from "../cells/sheet";
import { decodeText } from "../files/decode-text";
import { openDelimited } from "../files/delimited";
import { openJson } from "../files/json";
import { isZip, webPage } from "../files/other-formats";
import type { Saved } from "../files/saved-history";
import { isKnownHeader, noTable } from "../tables/find-header";
import { isData } from "../tables/non-data-rows";
import { isCasre, readCasre } from "../tables/read-casre";
import { MEASURES, turnUpright } from "../tables/sideways";
import { Table } from "../tables/table";
import { holdsTickets } from "../tables/ticket-columns";

export type Opened =
  { format: "text" | "json" | "xlsx"; table: Table } | ({ format: "casre" | "json" } & Saved);

/** Tells a file's format from its content. `isWanted` picks among a workbook's sheets. */
export async function openTable(
  file: InputFile,
  context: Context,
  isWanted: (table: Table) => boolean,
): Promise<Opened> {
  const { name, content } = file;
  checkSize(name, content.length);
  const fromWorkbook = (sheets: Worksheet[]): Opened => ({
    format: "xlsx",
    table: tableOf(chooseSheet(name, sheets, context, isWanted), context, isWanted),
  });
  if (typeof content !== "string" && isZip(content)) {
    const { openWorkbook } = await import("../workbooks/open-workbook");
    return fromWorkbook(openWorkbook(name, content));
  }

  const text = await decodeText(file, context, isKnownHeader);
  const opening = text.head.trimStart().slice(0, 500);
  if (opening === "") throw noTable(name, "The file is empty.");
  if (opening.startsWith("<") && /<(\w+:)?Workbook\s/.test(opening)) {
    const { openXmlSpreadsheet } = await import("../workbooks/xml-spreadsheet");
    return fromWorkbook(openXmlSpreadsheet(name, text.whole()));
  }
  if (opening.startsWith("<") && /<(!doctype html|html|head|body|table|meta)[\s>]/i.test(opening))
    throw webPage(name, text.head);
  if (/^<([?!]|[a-z][\w:.-]*(\s+[\w:.-]+=|>\s*<))/i.test(opening)) {
    const { openXml } = await import("../files/xml");
    return { format: "text", table: new Table(openXml(name, text.whole()), context) };
  }
  if (isCasre(opening)) return { format: "casre", history: readCasre(name, text.whole(), context) };
  if (/^(\{|\[\s*([[\]{"]|$|[\d.\s]+[,\]]))/.test(opening.replace(/^(\/\/.*\s*)+/, ""))) {
    const opened = await openJson(name, text.whole());
    return "scan" in opened
      ? { format: "json", table: tableOf(opened, context, isWanted) }
      : { format: "json", ...opened };
  }
  return { format: "text", table: tableOf(openDelimited(name, text, context), context, isWanted) };
}

/** The sheet as it stands, or else turned upright if only that makes it the table that is wanted. */
function tableOf(sheet: Sheet, context: Context, isWanted: (table: Table) => boolean): Table {
  const upright = turnUpright(sheet, context);
  const fits = (tried: Sheet): boolean | undefined =>
    attempt(() => {
      const table = new Table(tried, aside(context));
      // Figures in the header show that it is really a row of the data.
      return (
        table.hasHeader &&
        table.headers.filter(isData).length < 3 &&
        isWanted(table) &&
        namesMeasure(table, context)
      );
    });
  if (!upright || fits(sheet) || !fits(upright)) return new Table(sheet, context);
  context.account.infer(
    "headerLine",
    "The table runs sideways: each column is a period or a failure, and each row is named in its first cell.",
  );
  return new Table(upright, context);
}

/** Whether the header, and not just an option, shows a column to read. */
function namesMeasure(table: Table, { options }: Context): boolean {
  const given = [options.faults, options.testerFaults, options.effort, options.time].filter(
    (name) => name && name !== "none",
  );
  for (const name of given) table.named(String(name), "faults");
  return given.length > 0 || table.has(...MEASURES) || holdsTickets(table, options);
}

function chooseSheet(
  name: string,
  sheets: Worksheet[],
  context: Context,
  isWanted: (table: Table) => boolean,
): Worksheet {
  const { options, account } = context;
  const titles = sheets.map(({ title }) => title);
  account.available.sheets = titles;
  const { sheet: wanted } = options;
  if (wanted) {
    const found =
      sheets.find(({ title }) => title.trim().toLowerCase() === wanted.trim().toLowerCase()) ??
      sheets[Number(wanted) - 1];
    if (found) return found;
    throw new InputError(
      name,
      `There is no sheet ${quote(wanted)}.`,
      [`The sheets are ${quoteAll(titles)}.`, { aim: "choose one", option: "sheet" }],
      "no-such-sheet",
    );
  }
  if (sheets.length === 1) return sheets[0];

  const passing = (test: (table: Table) => boolean): Worksheet[] =>
    sheets.filter(
      (sheet) => !sheet.isHidden && attempt(() => test(tableOf(sheet, aside(context), isWanted))),
    );
  const likely = passing(isWanted);
  let candidates = likely.length > 0 ? likely : passing(() => true);
  // Naming a column says that rows are tickets, but not that every sheet's are.
  const headers = options.column?.map((choice) => choice.replace(/^[^=]*=/, "").trim()) ?? [];
  const narrowings = [
    (table: Table) => headers.every((header) => header === "none" || table.named(header, "column")),
    (table: Table) => holdsTickets(table, { ...options, column: undefined }),
  ];
  for (const test of headers.length > 0 ? narrowings : []) {
    const fitting = passing(test).filter((sheet) => candidates.includes(sheet));
    if (fitting.length > 0) candidates = fitting;
  }
  if (candidates.length > 1) {
    throw new InputError(
      name,
      `Several sheets hold data: ${quoteAll(candidates.map(({ title }) => title))}.`,
      candidates
        .slice(0, 12)
        .map(({ title }) => ({ aim: `read ${quote(title)}`, option: "sheet", value: title })),
      "several-sheets",
    );
  }
  const [chosen = sheets[0]] = candidates;
  account.infer("sheet", `Only sheet ${quote(chosen.title)} holds a table that fits.`);
  const hidden = sheets
    .filter((sheet) => sheet.isHidden && sheet !== chosen)
    .map(({ title }) => title);
  if (hidden.length > 0)
    account.infer("sheet", `Hidden sheets were passed over: ${quoteAll(hidden)}.`);
  return chosen;
}
