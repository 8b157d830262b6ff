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

/** Without accents, and with full-width and other compatible letters made plain. */
export function plainLetters(text: string): string {
  return /^[ -~]*$/.test(text)
    ? text
    : text
        .normalize("NFKD")
        .replace(/[\u0300-\u036f]/g, "")
        .normalize();
}
