import { createWarning, InputError } from "@shipwhen/data";
import { at, isoSecond, listOf, word, words } from "../basics/values";
import { ifOffered } from "../http/refusal";
import { fold, namedFields, SHORT, unusable } from "./own-fields";
import type { Session } from "./tracker";

// Redmine's API gives a custom field's stored value, and does not say what kind of field it is. A "2"
// may be a number, or the id of a list's entry, a version or a person. So the kind is learnt first,
// and then the label of each id, from the CSV export of a few issues that have it.

/** The kinds whose values are stored as they are shown. */
const PLAIN = /^(string|list|int|float|date|bool|progressbar)$/;
const PRIVATE = /^(text|user|link|attachment)$/;

/** One custom field of one issue, with a value. */
interface Cell {
  issue: unknown;
  id: string;
  name: string;
  stored: string[];
}

/** The custom fields of a project's issues, as people see them. */
export interface CustomFields {
  /** Learns what `valuesIn` needs for these issues. */
  learn(issues: readonly unknown[]): Promise<void>;
  valuesIn(issue: unknown, isIt: (name: string) => boolean): string[];
  /** Whether every id so far has had its label. */
  hasLabels(): boolean;
}

interface Place {
  site: string;
  project: string;
  /** Whether a field of this name is saved. */
  isWanted(name: string): boolean;
  versionNamed(id: string): string | undefined;
}

export function customFields(session: Session, place: Place): CustomFields {
  const { client, isSignedIn, choices, warn } = session;
  const kinds = new Map<string, string | null>();
  const labels = new Map<string, string[]>();
  const leftOut = new Set<string>();
  let hasLabels = true;

  const roleOf = (name: string): string | undefined =>
    namedFields(choices).find((named) => fold(named.name) === fold(name))?.role;
  const keyOf = ({ id, stored }: Cell): string => `${id}=${stored.toSorted()}`;
  const cellsOf = (issue: unknown): Cell[] =>
    listOf(at(issue, "custom_fields"))
      .map((field) => ({
        issue,
        id: word(at(field, "id")) ?? `${word(field)}`,
        name: word(field) ?? "",
        stored: words(at(field, "value")),
      }))
      .filter(
        ({ id, name, stored }) => stored.length > 0 && place.isWanted(name) && !leftOut.has(id),
      );

  /** The list of some issues as a page or as CSV, with one field's column. */
  function listing(format: string, id: string, cells: readonly Cell[]): Promise<string | null> {
    const changes = cells.map(({ issue }) => Date.parse(`${at(issue, "updated_on")}`) || 0);
    return client.readText(`${place.site}/issues.${format}`, {
      project_id: place.project,
      set_filter: 1,
      status_id: "*",
      issue_id: cells.map(({ issue }) => at(issue, "id")).join(),
      // An issue that was edited a moment ago would give the label of another value.
      updated_on: `<=${isoSecond(Math.max(...changes) + 1000)}`,
      "c[]": `cf_${id}`,
      encoding: "UTF-8",
    });
  }

  let described: Promise<unknown> | undefined;
  /** The API tells only an administrator. For anyone else, a list's page has it in a column's class. */
  async function kindOf(id: string, cells: readonly Cell[]): Promise<string | null> {
    if (isSignedIn) described ??= ifOffered(client.read(`${place.site}/custom_fields.json`));
    const all = listOf(at(await described, "body", "custom_fields"));
    const kind = word(
      at(
        all.find((field) => word(at(field, "id")) === id),
        "field_format",
      ),
    );
    if (kind) return kind;
    const page = (await listing("html", id, cells.slice(0, 10))) ?? "";
    const columns = [...page.matchAll(/<t[hd] [^>]*class="cf_(\d+) (\w+)/g)];
    return columns.find(([, column]) => column === id)?.[2] ?? null;
  }

  /** What is shown for a cell, or undefined where that has yet to be learnt. */
  function shown(cell: Cell): string[] | undefined {
    const { id, stored } = cell;
    const kind = kinds.get(id) ?? "";
    if (PLAIN.test(kind) || !stored.every((value) => /^\d+$/.test(value))) return stored;
    const versions = kind === "version" ? words(stored.map(place.versionNamed)) : [];
    return versions.length === stored.length ? versions : labels.get(keyOf(cell));
  }

  /** False where the export is not to be had, or can't be trusted. */
  async function learnLabels(id: string, cells: readonly Cell[]): Promise<boolean> {
    const exported = labelsByIssue((await listing("csv", id, cells)) ?? "", cells[0].name);
    if (!exported) return false;
    // Where the kind is not known, a label might be a person's name. Only a finder's is screened.
    const mayBePerson = !kinds.get(id) && (roleOf(cells[0].name) ?? "finder") !== "finder";
    for (const cell of cells) {
      const label = exported.get(`${at(cell.issue, "id")}`);
      if (label === undefined) continue;
      const parts = label.split(", ");
      const found = parts.length === cell.stored.length ? parts : words(label);
      const isSafe = (part: string): boolean =>
        cell.stored.some((value) => part === value || part === place.versionNamed(value));
      if (mayBePerson && !found.every(isSafe)) return false;
      labels.set(keyOf(cell), found);
    }
    if (cells.every(shown)) return true;
    throw client.error("A ticket changed while its fields were being read.", "Pull again.");
  }

  /** A field that the user named is refused. Any other is left out, with a warning. */
  function giveUp({ id, name }: Cell, isPrivate: boolean): void {
    const problem = isPrivate
      ? "It holds people's names or free text."
      : "Redmine gives numbers for it, and would not say what they stand for.";
    const remedy = isPrivate
      ? ""
      : "Ask its administrator to let your key read issues.csv and the list of issues.";
    if (roleOf(name))
      throw isPrivate
        ? unusable({ name, role: roleOf(name) }, true, [])
        : new InputError(`the field ${JSON.stringify(name)}`, problem, remedy, "unknown-field");
    leftOut.add(id);
    hasLabels &&= isPrivate;
    const finding = `The field ${JSON.stringify(name)} was not saved. ${problem} ${remedy}`;
    warn(createWarning("field-left-out", finding.trim(), [], { field: name }));
  }

  return {
    async learn(issues) {
      const all = issues.flatMap(cellsOf);
      for (const id of new Set(all.map((cell) => cell.id))) {
        const cells = all.filter((cell) => cell.id === id);
        if (!kinds.has(id)) kinds.set(id, await kindOf(id, cells));
        const kind = kinds.get(id);
        const unknown = cells.filter((cell) => !shown(cell));
        if (kind ? PRIVATE.test(kind) : looksLikeProse(cells)) giveUp(cells[0], true);
        else if (unknown.length > 0 && !(await learnLabels(id, unknown))) giveUp(cells[0], false);
      }
    },
    valuesIn: (issue, isIt) =>
      cellsOf(issue)
        .filter(({ name }) => isIt(name))
        .flatMap((cell) => shown(cell) ?? [])
        .filter((value) => SHORT.test(value)),
    hasLabels: () => hasLabels,
  };
}

function looksLikeProse(cells: readonly Cell[]): boolean {
  const values = [...new Set(cells.flatMap(({ stored }) => stored))];
  const sentences = values.filter((value) => !SHORT.test(value) || value.split(" ").length > 4);
  return values.some((value) => value.includes("\n")) || sentences.length > values.length / 2;
}

/** Reads an export whose columns are the issue's number and this field. Its separator varies by language. */
function labelsByIssue(csv: string, name: string): Map<string, string> | null {
  const [header, ...rows] = [...csv.matchAll(/^(#|\d+)[,;](.*)$/gm)].map(
    ([, id, cell]): [string, string] => [
      id,
      /^".*"$/.test(cell) ? cell.slice(1, -1).replaceAll('""', '"') : cell,
    ],
  );
  return header?.[0] === "#" && header[1].trim() === name ? new Map(rows) : null;
}
