import iconv from "iconv-lite";
import { expect, it } from "vitest";
import { readJson } from "../src/index";
import { read, refusal, zip } from "./support";

const table = (header, note = "") => `${header}\n1,9,40,${note}\n2,7,38,\n3,4,35,\n`;

it.each([
  ["shift_jis", "週,不具合件数,工数"],
  ["euc-jp", "週,不具合件数,工数"],
  ["gb18030", "周,缺陷数,工时"],
  ["big5", "週,缺陷數,工時"],
  ["windows-1251", "Неделя,Ошибки,Часы"],
  ["koi8-r", "Неделя,Ошибки,Часы"],
  ["ibm866", "Неделя,Ошибки,Часы"],
  ["windows-1252", "Semaine,Défauts,Heures – test"],
  ["macintosh", "Semaine,Défauts,Heures"],
  ["euc-kr", "week,faults,hours,결함 수와 시간"],
  ["windows-1254", "week,faults,hours,Hata sayısı ve çalışma"],
  ["windows-1252", "week,faults,hours,Resolução"],
  ["windows-1252", "week,faults,hours,José Müller"],
])("detects %s from %s", async (encoding, header) => {
  const reading = await read(iconv.encode(table(header), encoding));
  expect(reading).toMatchObject({
    history: { faults: [9, 7, 4], effort: [40, 78, 113] },
    warnings: [],
  });
  expect(reading.available.columns).toEqual(header.split(","));
  expect(reading.inferences).toContainEqual({
    option: "encoding",
    message: `The text is in ${encoding}.`,
  });
});

it("says where the encoding is in doubt, and shows both readings", async () => {
  const { warnings } = await read(
    iconv.encode(
      table("week,faults,hours,note", "Počet chyb").replace("note", "Café"),
      "windows-1250",
    ),
  );
  expect(warnings.every(({ code }) => code === "encoding-doubtful")).toBe(true);
  expect(warnings[0].message).toMatch(/"Poèet chyb".*"Počet chyb"/);
  expect(warnings[0].message).toMatch(/"encoding" to "windows-1250"/);
});

it("keeps to UTF-8 where a few of its bytes are damaged", async () => {
  const { columns, warnings } = await read(
    Buffer.concat([Buffer.from(table("週,不具合件数,工数,備考")), Buffer.from([0x23, 0xe9])]),
  );
  expect([columns.faults, warnings]).toMatchObject(["不具合件数", [{ code: "encoding-doubtful" }]]);
});

it("takes a saved replacement character for valid UTF-8", async () => {
  const { inferences, warnings } = await read(
    Buffer.from(table("week,faults,hours,note", "\uFFFD")),
  );
  expect([inferences.filter(({ option }) => option === "encoding"), warnings]).toEqual([[], []]);
});

it.each([
  ["cp932", "週,不具合件数,工数"],
  ["CP936", "周,缺陷数,工时"],
  ["win1251", "Неделя,Ошибки,Часы"],
  ["utf_16_be", "週,不具合件数,工数"],
])("takes `encoding` %s", async (encoding, header) => {
  const { available, warnings } = await read(iconv.encode(table(header), encoding), { encoding });
  expect([available.columns, warnings]).toEqual([header.split(","), []]);
});

it("warns of an `encoding` that the text does not fit, and refuses one that does not exist", async () => {
  const bytes = iconv.encode(table("week,faults,hours,Größe"), "latin1");
  expect((await read(bytes, { encoding: "utf8" })).warnings).toMatchObject([
    { code: "encoding-doubtful" },
  ]);
  expect(await refusal(bytes, { encoding: "klingon" })).toMatch(
    /"klingon" is not a known encoding/,
  );
});

it("reads JSON in a legacy encoding", async () => {
  expect(
    await readJson({ name: "a", content: iconv.encode('{"unit":"неделя"}', "windows-1251") }),
  ).toEqual({ unit: "неделя" });
});

const bytes = (text) => Buffer.from(text, "latin1");

it.each([
  [/Word document.*Copy its table/, zip({ "word/document.xml": "" })],
  [/PowerPoint/, zip({ "ppt/presentation.xml": "" })],
  [/\.xlsb/, zip({ "xl/workbook.bin": "" })],
  [/Numbers/, zip({ "Index/Document.iwa": "" })],
  [/OpenDocument text/, zip({ mimetype: "", "content.xml": "<office:text/>" })],
  [/zip archive of "bugs.csv".*Unpack/, zip({ "bugs.csv": "week,faults" })],
  [/\.xls or \.doc/, bytes("\xd0\xcf\x11\xe0\xa1")],
  [/PDF/, bytes("%PDF-1.7")],
  [/rich text/, "{\\rtf1"],
  [/picture/, bytes("\x89PNG\r\n")],
  [/compressed archive/, bytes("\x1f\x8b\x08")],
  [/SQLite/, bytes("SQLite format 3\0")],
  [/Git LFS/, "version https://git-lfs.github.com/spec/v1\n"],
  [/UTF-32/, iconv.encode("week,faults", "utf-32le", { addBOM: true })],
  [/not a text file/, bytes("\x7fELF\0\0\0 and more than a few other bytes")],
  [/web page with a table/, '<html xmlns:x="excel"><body><table><tr>'],
  [/sign-in/, '<!-- a -->\n<html><table><input type="password">'],
  [/No table of numbers/, "# Notes\n\nTesting went well, on the whole.\nWe should ship soon.\n"],
])("refuses a file that is no table as %s", async (message, content) => {
  expect(await refusal(content)).toMatch(message);
});
