import { zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { historyOf, read, refusal, workbook, zip } from "./support";

describe("a workbook", () => {
  const rows = [
    ["Week ending", "Bugs"],
    [{ date: 46061 }, 5],
    [{ date: 46068 }, 3],
  ];

  it("gives its one sheet with a history, with dates from either epoch", async () => {
    expect((await historyOf(workbook({ Notes: [["Read me"]], Data: rows }))).calendar.start).toBe(
      "2026-02-02",
    );
    expect(
      (await historyOf(workbook({ Data: rows }, '<workbookPr date1904="1"/>'))).calendar.start,
    ).toBe("2030-02-03");
  });

  it("needs `sheet` where two hold one", async () => {
    const bytes = workbook({ A: rows, B: rows.with(2, [{ date: 46068 }, "tbd"]) });
    expect(await refusal(bytes)).toMatch(/"A", "B".*"sheet"/);
    expect(await refusal(bytes, { sheet: "b" })).toMatch(/sheet "B", row 3/);
  });

  it("does not take a formula with no saved value for a blank", async () => {
    expect(
      await refusal(workbook({ A: [...rows, [{ date: 46075 }, { formula: "1+1" }]] })),
    ).toMatch(/row 4.*formula with no saved value/);
  });

  it("is refused by its unpacked size before it is unpacked", async () => {
    const bytes = zipSync({ "xl/sheet.xml": new Uint8Array(200_000_001) }, { level: 1 });
    expect(await refusal(bytes)).toMatch(/once unpacked.*200 MB/);
  });
});

const text = (value, more = "") => `<c ${more} t="inlineStr"><is><t>${value}</t></is></c>`;
const number = (value, more = "") => `<c ${more}><v>${value}</v></c>`;
const row = (...cells) => `<row>${cells.join("")}</row>`;
const header = row(text("week"), text("faults"));
const relation = (id, type, target) =>
  `<Relationship Id="${id}" Type="http://x/${type}" Target="${target}"/>`;
/** One sheet's rows as XML. Style 1 has the number format `format`, a code or a built-in number. */
function book(rows, { format = 14, after = "", settings = "", parts = {} } = {}) {
  const id = typeof format === "number" ? format : 164;
  return zip({
    "xl/workbook.xml": `<workbook><sheets><sheet name="A" r:id="a"/></sheets>${settings}</workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${relation("a", "worksheet", "a.xml")}</Relationships>`,
    "xl/styles.xml": `<styleSheet><numFmt numFmtId="164" formatCode='${format}'/><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf numFmtId="0"/><xf numFmtId="${id}"/></cellXfs></styleSheet>`,
    "xl/a.xml": `<worksheet><sheetData>${rows}</sheetData>${after}</worksheet>`,
    ...parts,
  });
}

describe("an .xlsx cell", () => {
  it.each([
    ["[h]", 36],
    ["[hh]:mm:ss", 36],
    ["[$-409]h:mm AM/PM;@", 36],
    ['d "days" h:mm', 36],
    [20, 36],
    [32, 36],
    [46, 36],
    ["[mm]:ss", 2160],
    [45, 2160],
    ["[s]", 129_600],
    ['0.0 "days"', 1.5],
    ["Standard", 1.5],
    ["[Red]0.00_h", 1.5],
    [2, 1.5],
  ])("in the format %s is read as it is shown", async (format, effort) => {
    const rows = row(text("faults"), text("effort")) + row(number(3), number(1.5, 's="1"'));
    expect((await historyOf(book(rows, { format }))).effort).toEqual([effort]);
  });

  it.each([14, 22, 31, 58, "d/m h:mm", "m/d h:mm", "mmm", "dd", 'yyyy"年"m"月"'])(
    "in the format %s is a date",
    async (format) => {
      const days = [46027, 46033.9999999].map((day) => row(number(day, 's="1"'), number(2)));
      const { calendar } = await historyOf(
        book(row(text("when"), text("faults")) + days.join(""), { format }),
      );
      expect(calendar).toEqual({ start: "2026-01-05", step: "day", length: 7 });
    },
  );

  it.each([
    ["in CDATA", text("<![CDATA[faults]]>")],
    [
      "in runs, beside its pronunciation",
      '<c t="inlineStr"><is><r><t>fau</t></r><r><t>lts</t></r><rPh><t>x</t></rPh></is></c>',
    ],
    ["with an escaped character", text("faults_x000D_")],
    ["with a namespace prefix", '<x:c t="str"><x:f>A1</x:f><x:v>faults</x:v></x:c>'],
  ])("is read %s", async (_, cell) => {
    const { columns } = await read(book(row(text("week"), cell) + row(number(1), number(4))));
    expect(columns.faults).toBe("faults");
  });

  it("is placed by its address, and rid of a formula's rounding error", async () => {
    const rows = `<row r="3">${text("week", 'r="B3"')}${text("faults", 'r="AA3"')}</row><row r="7">${number(1, 'r="B7"')}${number("4.0000000000000009", 'r="AA7"')}</row>`;
    expect((await historyOf(book(rows), { headerLine: 3, faults: "27" })).faults).toEqual([4]);
  });

  it("holds for each row that it is merged over, unless it is a number", async () => {
    const after = '<mergeCells><mergeCell ref="B2:B3"/></mergeCells>';
    const merged = (names, cell, last = "") =>
      book(row(...names.map((name) => text(name))) + row(number(1), cell) + row(number(2)) + last, {
        after,
      });
    expect(
      (await historyOf(merged(["ID", "Created"], number(46027, 'r="B2" s="1"')))).faults,
    ).toEqual([2]);
    expect(
      await refusal(merged(["week", "faults"], number(5, 'r="B2"'), row(number(3), number(1)))),
    ).toMatch(/row 3.*blank/);
  });

  it("is not 0 because a library saved its formula so", async () => {
    const settings = '<calcPr fullCalcOnLoad="1"/>';
    const rows = (values) =>
      header +
      values.map((value, at) => row(number(at + 1), `<c><f>X</f><v>${value}</v></c>`)).join("");
    expect(await refusal(book(rows([0, 0]), { settings }))).toMatch(/formula with no saved value/);
    expect((await historyOf(book(rows([3, 0]), { settings }))).faults).toEqual([3, 0]);
    expect((await historyOf(book(rows([0, 0])))).faults).toEqual([0, 0]);
  });
});

describe("an .xlsx file", () => {
  const shared = row('<c t="s"><v>0</v></c>') + row(number(4));

  it("is followed by its relationships, in any letter case and encoding", async () => {
    const bytes = zip({
      "_rels/.rels": `<Relationships>${relation("r", "officeDocument", "/book/main.xml")}</Relationships>`,
      "book/Main.xml":
        '<workbook><sheets><sheet name="Chart" r:id="c"/><sheet name="A" r:id="a"/></sheets></workbook>',
      "book\\_rels\\main.xml.rels": `<Relationships>${relation("c", "chartsheet", "c.xml")}${relation("a", "worksheet", "../data/./a.xml")}${relation("s", "sharedStrings", "words.xml")}</Relationships>`,
      "book/WORDS.xml": Buffer.from(
        "\uFEFF<sst><si><t>faults</t><rPh><t>x</t></rPh></si></sst>",
        "utf16le",
      ),
      "data/a.xml": `<worksheet><sheetData>${shared}</sheetData></worksheet>`,
    });
    expect(await read(bytes)).toMatchObject({
      history: { faults: [4] },
      columns: { faults: "faults" },
      available: { sheets: ["A"] },
    });
  });

  it.each([
    ["lacks its strings", book(shared)],
    ["lacks its sheet", book("", { parts: { "xl/_rels/workbook.xml.rels": "<Relationships/>" } })],
    ["is cut short", book(header).slice(0, 200)],
  ])("is called damaged where it %s", async (_, bytes) => {
    expect(await refusal(bytes)).toMatch(/damaged/);
  });

  it("has its hidden rows read, with a warning", async () => {
    const rows = `${header}${row(number(1), number(5))}<row hidden="1">${number(2)}${number(3)}</row><row hidden="1"/>`;
    expect(await read(book(rows))).toMatchObject({
      history: { faults: [5, 3] },
      warnings: [{ code: "hidden-rows", message: expect.stringMatching(/^1 row is hidden/) }],
    });
  });

  it("warns of columns past the limit", async () => {
    const far = (address) => book(header + row(number(1), number(5), text("x", `r="${address}"`)));
    expect((await read(far("BXY2"))).warnings).toMatchObject([{ code: "columns-passed-over" }]);
    expect((await read(far("BXX2"))).warnings).toEqual([]);
  });

  it("passes over a hidden sheet, and says so", async () => {
    const parts = {
      "xl/workbook.xml":
        '<workbook><sheet name="Old" state="hidden" r:id="a"/><sheet name="New" r:id="a"/></workbook>',
    };
    const { inferences } = await read(
      book(header + row(number(1), number(5)) + row(number(2), number(3)), { parts }),
    );
    expect(
      inferences.filter(({ option }) => option === "sheet").map(({ message }) => message),
    ).toEqual([expect.stringContaining('"New"'), expect.stringMatching(/Hidden.*"Old"/)]);
  });
});

const expected = {
  history: { faults: [5, 2, 2], effort: [30.5, 32.5, 34.5], calendar: { start: "2026-01-05" } },
  available: {
    sheets: ["Notes", "Data"],
    columns: ["week of", "column 2", "column 3", "new faults", "hours"],
  },
  warnings: [{ code: "hidden-rows" }],
};

it("reads an OpenDocument spreadsheet", async () => {
  const cell = (attributes, shown = "") =>
    `<table:table-cell ${attributes}>${shown && `<text:p>${shown}</text:p>`}</table:table-cell>`;
  const line = (first, rest, more = "") =>
    `<table:table-row ${more}>${first}${cell('table:number-columns-repeated="2"')}${rest}</table:table-row>`;
  const day = (date) => cell(`office:date-value="${date}T00:00:00"`, "x");
  const twos = cell('office:value="2" table:number-columns-repeated="2"', "2,0");
  const noted =
    "<table:table-cell><office:annotation><text:p>note</text:p></office:annotation><text:p>hours</text:p></table:table-cell>";
  const content = `<office:document-content><office:spreadsheet><table:table table:name="Notes"><table:table-row>${cell("", "Read me")}</table:table-row></table:table><table:table table:name="Data">
    <table:table-row table:number-rows-repeated="3"/>
    ${line(cell("", "week of"), cell("", "new<text:s/>faults") + noted)}
    ${line(day("2026-01-05"), cell('office:value="5"') + cell('office:time-value="PT30H30M00S"'))}
    ${line(day("2026-01-12"), twos, 'table:visibility="filter"')}${line(day("2026-01-19"), twos)}
    <table:table-row table:number-rows-repeated="1048000">${cell('table:number-columns-repeated="16384"')}</table:table-row>
    </table:table></office:spreadsheet></office:document-content>`;
  const bytes = zip({ mimetype: "", "content.xml": content });
  expect(await read(bytes)).toMatchObject(expected);
  expect(await read(bytes, { headerLine: 4 })).toMatchObject(expected);
});

it("reads an XML spreadsheet", async () => {
  const cell = (type, value, more = "") =>
    `<Cell ${more}><Data ss:Type="${type}">${value}</Data><Comment><Data>note</Data></Comment></Cell>`;
  const week = (date, faults, hours, more = "") =>
    `<Row ${more}>${cell("DateTime", `${date}T00:00:00.000`)}${cell("Number", faults, 'ss:Index="4"')}${hours}</Row>`;
  const xml = `<?xml version="1.0"?><?mso-application progid="Excel.Sheet"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet">
    <Worksheet ss:Name="Notes"><Table><Row>${cell("String", "Read me")}</Row></Table></Worksheet><Worksheet ss:Name="Data"><Table>
    <Row ss:Index="4">${cell("String", "week of", 'ss:MergeAcross="2"')}${cell("String", "new faults")}${cell("String", "hours")}</Row>
    ${week("2026-01-05", 5, cell("DateTime", "1900-01-01T06:30:00.000"))}${week("2026-01-12", 2, cell("Number", 2), 'ss:Hidden="1"')}${week("2026-01-19", 2, cell("Number", 2))}
    </Table></Worksheet></Workbook>`;
  expect(await read(xml)).toMatchObject(expected);
  expect(await read(xml, { headerLine: 4 })).toMatchObject(expected);
});
