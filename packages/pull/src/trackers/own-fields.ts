import { InputError } from "@shipwhen/data";
import type { Choices } from "../basics/types";
import { at, listOf, word } from "../basics/values";

/** Fields that are saved unasked, as they say who found a bug. */
export const FINDER_FIELDS = ["Found by", "Detected by", "Discovered by"];
/** The columns that a pull has without being asked, as they are compared. */
const SAVED =
  /^(none|id|created|resolved|open|type|labels?|severity|priority|status|verdict|affects|fixversions|targetversions|components|milestone|authorassociation|servicedesk|reportertype|\d+)$/;
/** A longer value is prose, which is never saved. */
export const SHORT = /^.{1,40}$/;
/** Words for a kind of finder. Any other word might be part of a person's name. */
const KIND =
  /^(customers?|users?|end|clients?|support|field|production|community|external|internal|in|house|team|staff|qa|uat|test(s|ers?|ing)?|dev(elopers?|elopment)?|engineering|automat(ed|ion)|manual|beta|monitoring|review|yes|no|true|false|0|1)$/;

/** What is saved for a finder that might be a person's name. */
export const MASK = "(withheld)";

/** A field that a tracker lists. */
export interface Field {
  id: string;
  /** Its title first, then any other names that it goes by. */
  names: (string | null)[];
  /** Whether it is meant for a person or for prose. */
  isPrivate: boolean;
}

/** The team's own fields that a pull saves. */
export interface OwnFields {
  ids: string[];
  /** A ticket's `fields`, from its raw values. */
  read(valueIn: (id: string) => unknown): Record<string, string>;
}

export const fold = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");

const isFinder = (name: string): boolean => FINDER_FIELDS.map(fold).includes(fold(name));

function split(choice: string): [left: string, right: string] {
  const [, left = "", right = choice] = /^(.*?)!?=(.*)$/s.exec(choice) ?? [];
  return [left.trim(), right.trim()];
}

/** The fields that the choices name and that a pull does not save anyway. */
export function namedFields({
  column = [],
  foundByUsers = [],
}: Choices): { name: string; role: string }[] {
  return [
    ...foundByUsers.map((choice) => ({ name: split(choice)[0], role: "finder" })),
    ...column.map(split).map(([role, name]) => ({ name, role: role.toLowerCase() })),
  ].filter(
    ({ name, role }) =>
      name !== "" && !SAVED.test(fold(name)) && `${role} ${fold(name)}` !== "title title",
  );
}

/** The finders that the user wrote out, which may therefore be saved. */
function namedFinders({ foundByUsers = [] }: Choices): string[] {
  const values = foundByUsers.map(split).filter(([name]) => !SAVED.test(fold(name)));
  return values.flatMap(([, value]) => [value, ...value.split(",")]).map(fold);
}

/** The same for two sets of choices that save the same of each ticket. */
export function fieldsKey(choices: Choices = {}): string {
  const named = namedFields(choices).map(({ name, role }) => `${role}=${name}`);
  return JSON.stringify([named.sort(), named.length > 0 && namedFinders(choices).sort()]);
}

/** The fields that the user named, and any that says who found a bug. */
export function chooseFields(choices: Choices, listed: readonly Field[]): OwnFields {
  const usable = listed.filter(({ isPrivate }) => !isPrivate);
  const finders = usable.flatMap(({ names: [name] }) =>
    name && isFinder(name) ? [{ name, role: "finder" }] : [],
  );
  const wanted = [...namedFields(choices), ...finders]
    .filter(
      ({ name }, index, all) => all.findIndex((each) => fold(each.name) === fold(name)) === index,
    )
    .map(({ name, role }) => {
      const isIt = ({ id, names }: Field): boolean =>
        [id, ...names].some((each) => each && fold(each) === fold(name));
      // Jira lets several fields share a name, and a ticket then has one of them.
      const ids = usable.filter(isIt).map(({ id }) => id);
      if (ids.length === 0) throw unusable({ name, role }, listed.some(isIt), usable);
      return { name, role: isFinder(name) ? "finder" : role, ids };
    });
  const allowed = namedFinders(choices);
  const isKind = (value: string): boolean =>
    allowed.includes(fold(value)) ||
    value
      .toLowerCase()
      .split(/[ _/()-]+/)
      .every((part) => part === "" || KIND.test(part));

  return {
    ids: wanted.flatMap(({ ids }) => ids),
    read: (valueIn) =>
      Object.fromEntries(
        wanted.flatMap(({ name, role, ids }) => {
          const values = ids
            .flatMap((id) => listOf(valueIn(id)))
            .map((item) =>
              word(typeof item === "boolean" ? `${item}` : (at(item, "value") ?? item)),
            )
            .filter((value): value is string => SHORT.test(value ?? ""))
            .map((value) => (role !== "finder" || isKind(value) ? value : MASK));
          return values.length > 0 ? [[name, values.join(", ")]] : [];
        }),
      ),
  };
}

export function unusable(
  { name, role }: { name: string; role?: string },
  isListed: boolean,
  usable: readonly Field[],
): InputError {
  const names = [...new Set(usable.flatMap(({ names: [title] }) => title ?? []))].sort();
  const more = names.length > 40 ? ` and ${names.length - 40} more` : "";
  return new InputError(
    `the field ${JSON.stringify(name)}`,
    isListed
      ? "It holds people's names or free text, which a pull never saves as a field."
      : "The tracker offers no field of that name.",
    [
      "Every pull has type, labels, severity, priority, status, verdict, affects, fixVersions, targetVersions and components.",
      ...(names.length > 0
        ? [`This tracker can add ${names.slice(0, 40).join(", ")}${more}.`]
        : []),
      ...(role === "title"
        ? [{ aim: "save open tickets' titles", option: "titles", value: true }]
        : []),
    ],
    "unknown-field",
  );
}
