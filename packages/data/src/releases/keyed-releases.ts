import { isDate } from "../cells/dates";
import { type Fields, isObject } from "../trackers/tracker";

const isDated = (value: unknown): boolean => typeof value === "string" && isDate(value);

/** The releases in JSON that is keyed by version, at any depth, as records. A value is a date, or holds one. */
export function keyedReleases(json: unknown, depth = 0): Fields[] {
  if (!isObject(json) || depth > 3) return [];
  const entries = Object.entries(json);
  const isNumbered = entries.some(([key]) => /\d/.test(key));
  // A registry keeps a package's own dates among those of its versions.
  const keyed = entries.filter(([key]) => !/^(created|modified)$/.test(key));
  const records = keyed.map(([version, value]): Fields => {
    const [first] = [value].flat();
    return isObject(first) ? { ...first, version } : { version, date: first };
  });
  const dated = records.filter(({ version, ...rest }) => Object.values(rest).some(isDated));
  const isKeyed = isNumbered
    ? 2 * dated.length >= keyed.length
    : keyed.every(([, date]) => isDated(date));
  if (dated.length > 0 && isKeyed) return records;
  return entries
    .map(([, inner]) => keyedReleases(inner, depth + 1))
    .reduce((most, found) => (found.length > most.length ? found : most), []);
}
