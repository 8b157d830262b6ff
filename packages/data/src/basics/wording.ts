/** A number for people: `digits` significant figures, but never fewer than its whole part has. */
export function formatNumber(value: number, digits = 3): string {
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-6 || size >= 1e15)) return value.toExponential(1);
  if (size < 10 ** (digits - 1)) return String(Number(value.toPrecision(digits)));
  return String(Math.round(value)).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** "1 fault", or "1,200 faults". */
export function counted(count: number, noun: string): string {
  const shown = formatNumber(count);
  return `${shown} ${noun}${shown === "1" ? "" : "s"}`;
}

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

/** A date (YYYY-MM-DD) as "19 Apr 2026". The year is left out where it is that of `today`. */
export function formatDate(date: string, today?: string | null): string {
  const [, year, month, day] = /^(.+)-(\d\d)-(\d\d)$/.exec(date) ?? [];
  if (!year) return date;
  const short = `${Number(day)} ${MONTHS[Number(month) - 1]}`;
  return today?.startsWith(`${year}-`) ? short : `${short} ${year}`;
}

/** Without accents, and with full-width and other compatible letters made plain. */
export function plainLetters(text: string): string {
  return /^[ -~]*$/.test(text)
    ? text
    : text
        .normalize("NFKD")
        .replace(/[\u0300-\u036f]/g, "")
        .normalize();
}
