import type { Context } from "../basics/account";
import { InputError, quote, quoteAll } from "../basics/input-error";
import type { ColumnRole } from "../basics/types";
import type { Table } from "../tables/table";
import { creationColumns, ticketColumns } from "../tables/ticket-columns";
import type { TicketColumns } from "../trackers/columns";
import { FIELDS, type Field } from "../trackers/languages/vocabulary";

const FIELD_OF: Record<ColumnRole, Field> = {
  created: "created",
  resolved: "resolved",
  type: "type",
  labels: "labels",
  status: "status",
  verdict: "verdict",
  severity: "severity",
  version: "affects",
  "fix-version": "fixVersions",
  finder: "foundBy",
  id: "id",
  title: "title",
  component: "component",
};
const ROLES = Object.keys(FIELD_OF) as ColumnRole[];

export interface ChosenColumns extends TicketColumns {
  /** The fields whose columns the user named. */
  chosen: ReadonlySet<Field>;
}

/** The columns of each field: as the option `column` names them, and otherwise by their headers. */
export function chooseColumns(table: Table, { options, account }: Context): ChosenColumns {
  const { of, ...rest } = ticketColumns(table);
  account.available.roles = rolesOf(table, of);
  const named = new Map<Field, string>();
  for (const choice of options.column ?? []) {
    const [, written = "", header] = /^([^=]*)=(.*\S.*)$/s.exec(choice) ?? [];
    const role = ROLES.find((each) => each === written.trim().toLowerCase());
    if (!role)
      throw new InputError(
        { option: "column" },
        `${quote(choice)} does not give a role and its column.`,
        `Write it like severity=Impact. The roles are ${ROLES.join(", ")}.`,
      );
    named.set(FIELD_OF[role], header.trim());
  }
  for (const [field, header] of named) {
    of[field] = header === "none" ? [] : table.named(header, "column");
    // A wrong guess at a named column is undone, but a label, a type or a status can say two things.
    const shared: Field[] = ["labels", "type", ...(field === "verdict" ? ["status" as const] : [])];
    if (field === "title" || field === "component") continue;
    for (const other of FIELDS.filter((each) => !named.has(each) && !shared.includes(each)))
      of[other] = of[other].filter((index) => !of[field].includes(index));
  }
  account.available.roles = rolesOf(table, of);
  return { ...rest, of, chosen: new Set(named.keys()) };
}

function rolesOf({ headers }: Table, of: TicketColumns["of"]): Record<ColumnRole, string | null> {
  // A category of statuses goes before the team's own.
  const headerOf = (field: Field): string | null =>
    headers[of[field].at(field === "status" ? -1 : 0) ?? -1] ?? null;
  const entries = ROLES.map((role) => [role, headerOf(FIELD_OF[role])]);
  return Object.fromEntries(entries);
}

/** The option `column` as it would be with one more choice. */
export function withColumn({ options }: Context, role: ColumnRole, header: string): string[] {
  const others = options.column?.filter((choice) => !choice.startsWith(`${role}=`)) ?? [];
  return [...others, `${role}=${header}`];
}

const WORTH_HAVING: [ColumnRole, string][] = [
  ["version", "the version found in"],
  ["severity", "the severity"],
  ["verdict", "the resolution"],
  ["resolved", "the date of resolution"],
];

export function noteMissingRoles({ account, chosen }: Context & ChosenColumns): void {
  const missing = WORTH_HAVING.filter(
    ([role]) => !account.available.roles?.[role] && !chosen.has(FIELD_OF[role]),
  );
  if (missing.length > 0)
    account.infer(
      "column",
      `No column was found for ${missing.map(([, words]) => words).join(", or for ")}.`,
    );
}

/** The column that says when each ticket was reported. */
export function creationColumn(
  table: Table,
  columns: ChosenColumns,
  { options, account }: Context,
): number {
  const isNamed = Boolean(options.time) || columns.chosen.has("created");
  const candidates = options.time
    ? table.named(options.time, "time")
    : isNamed
      ? columns.of.created
      : creationColumns(table, columns);
  const [index] = candidates;
  if (index === undefined) {
    throw new InputError(
      table.name,
      `These tickets have no creation date among ${quoteAll(table.headers)}.`,
      [columns.tracker.howTo.getCreated, { aim: "name a column that holds it", option: "time" }],
    );
  }
  const headers = [...new Set(candidates.map((at) => table.headers[at]))];
  if (headers.length > 1 && !isNamed) {
    if (columns.of.created.length === 0)
      throw new InputError(
        table.name,
        `The day of each report could be in any of ${quoteAll(headers)}.`,
        candidates.slice(0, 4).map((at) => ({
          aim: `date them by ${quote(table.headers[at])}`,
          option: "time",
          value: table.optionValue(at),
        })),
      );
    account.infer(
      "time",
      `Tickets are dated by ${quote(headers[0])}, not ${quoteAll(headers.slice(1))}.`,
    );
  }
  account.columns.time = table.headers[index];
  if (account.available.roles) account.available.roles.created = table.headers[index];
  return index;
}

/** The error for an option whose column the export lacks. */
export function noColumnFor(table: Table, what: string): InputError {
  return new InputError(
    table.name,
    `There is no column for the ${what} among ${quoteAll(table.headers)}.`,
    ["Export that field too.", { aim: "name its column", option: "column" }],
  );
}
