import { Account, type Context } from "../basics/account";
import { InputError } from "../basics/input-error";
import type { InputFile } from "../basics/types";
import { scanOf } from "../cells/sheet";
import { decodeText } from "../files/decode-text";
import { isZip } from "../files/other-formats";
import { parseJson } from "../files/parse-json";
import { fromRecords } from "../files/records";
import { keyedReleases } from "../releases/keyed-releases";
import { listedReleases } from "../releases/listed-releases";
import { RELEASE_TABLE, type ReleaseList, readReleaseTable } from "../releases/read-release-table";
import { Table } from "../tables/table";
import { openTable } from "./open-table";

const JSON_START = /^\s*(\/\/.*\n\s*)*(\{|\[\s*[{[])/;
/** How git marks the commit at which a shallow clone ends. */
const SHALLOW = /\(grafted[,)]/;
/** A line of words between delimiters, one of which names the versions. */
const HEADER = /^(?=\D*[,;\t])(\D*[,;\t])?[ "]*(version|tag|release)[ "]*([,;\t]\D*)?$/i;

/** The file of the option `releases`: a table, a list of tags, a changelog, or JSON keyed by version. */
export async function readReleases({ options, account }: Context): Promise<ReleaseList | null> {
  if (!options.releases) return null;
  const context: Context = { options: { dateOrder: options.dateOrder }, account: new Account() };
  try {
    const list = await readAnyKind(options.releases, context);
    account.hasShallowTags = context.account.hasShallowTags;
    return list;
  } catch (error) {
    // The options for reading, other than the order of dates, speak of the export alone.
    if (!(error instanceof InputError)) throw error;
    const isSound = error.remedies.every(({ option }) => option === "dateOrder");
    if (isSound && error.remedy && error.code !== "no-table") throw error;
    throw new InputError(error.place, error.problem, RELEASE_TABLE);
  }
}

async function readAnyKind(file: InputFile, context: Context): Promise<ReleaseList> {
  const { name, content } = file;
  const isWorkbook = typeof content !== "string" && isZip(content);
  const text = isWorkbook ? "" : (await decodeText(file, context)).whole();
  context.account.hasShallowTags = SHALLOW.test(text);
  // Whatever is wrong with it as JSON is said when it is opened as a table.
  const isJson = JSON_START.test(text);
  const json = isJson ? await parseJson(name, text).catch(() => null) : null;
  const keyed = keyedReleases(json);
  if (keyed.length > 0)
    return readReleaseTable(new Table(fromRecords(name, keyed), context), context);

  const top = text.slice(0, 1000).split("\n", 6);
  const isTable = isJson || top.some((line) => HEADER.test(line));
  const { rows, isSure } = listedReleases(isTable ? "" : text);
  const asList = (): ReleaseList => {
    const headers = ["version", "date"];
    const table = new Table({ name, rowWord: "line", headers, scan: scanOf(rows) }, context);
    return { ...readReleaseTable(table, context), isRecord: true };
  };
  if (isSure && rows.length === 0)
    throw new InputError(name, "Its headings name versions, but give no day for any.", [
      "Give the tags of its git repository instead, or a CSV file with the header version,date.",
    ]);
  if (isSure) return asList();
  try {
    const opened = await openTable(file, context, ({ headers }) =>
      headers.some((header) => /version|release/i.test(header)),
    );
    if (!("table" in opened))
      throw new InputError(name, "This is a bug history, not a table of releases.", "");
    const list = readReleaseTable(opened.table, context);
    // Prose that was split into cells can pass for a table with many odd rows.
    return list.dates.length >= rows.length ? list : asList();
  } catch (error) {
    if (!(error instanceof InputError) || rows.length === 0) throw error;
    return asList();
  }
}
