import { plainLetters } from "../basics/wording";

/** The first letters of each month's name in English, German, French, Spanish, Italian, Portuguese and Dutch. */
const MONTHS = [
  "jan|ene|gen",
  "feb|fev",
  "mar|mrz|mrt|maa",
  "apr|avr|abr",
  "may|mai|mag|mei",
  "jun|juin|giu",
  "jul|juil|lug",
  "aug|aou|ago",
  "sep|set",
  "oct|okt|ott|out",
  "nov",
  "dec|dez|dic",
].map((starts) => new RegExp(`^(${starts})`));

const LOCALES = [
  "ru",
  "uk",
  "pl",
  "cs",
  "tr",
  "sv",
  "da",
  "nb",
  "fi",
  "hu",
  "ro",
  "el",
  "ca",
  "id",
];
const CHINESE = ["一", "二", "三", "四", "五", "六", "七", "八", "九", "十", "十一", "十二"];

let fromIntl: Map<string, number> | undefined;

/** Long and short names, alone and within a date, since Slavic languages decline them. */
function intlNames(): Map<string, number> {
  const names = new Map(CHINESE.map((number, at) => [`${number}月`, at + 1]));
  for (const locale of LOCALES)
    for (const month of ["long", "short"] as const)
      for (const day of ["numeric", undefined] as const) {
        const format = new Intl.DateTimeFormat(locale, { month, day, timeZone: "UTC" });
        for (let at = 0; at < 12; at++) {
          const part = format
            .formatToParts(Date.UTC(2026, at, 15))
            .find(({ type }) => type === "month");
          const name = plainLetters(part?.value.toLowerCase() ?? "").replace(/^de |^d’|\.$/g, "");
          if (!names.has(name) && /^\p{L}{3,}$/u.test(name)) names.set(name, at + 1);
        }
      }
  // Jira cuts Russian names to three letters.
  for (const [name, month] of [...names])
    if (/^[а-я]/.test(name)) names.set(name.slice(0, 3), month);
  return names;
}

/** From 1, or 0 where it is no month. `name` is in lower case, with plain letters. */
export function monthNamed(name: string): number {
  const usual = MONTHS.findIndex((start) => start.test(name)) + 1;
  // Loading Intl's languages is slow. Of its names only Finnish November starts like another month.
  if (usual > 0 && !name.startsWith("marr")) return usual;
  const numbered = /^(\d\d?)[月월]$/.exec(name);
  if (numbered) return Number(numbered[1]);
  fromIntl ??= intlNames();
  return fromIntl.get(name) ?? 0;
}
