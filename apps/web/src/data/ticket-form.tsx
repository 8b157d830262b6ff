import type { ColumnRole, Reading, ReadOptions } from "@shipwhen/data";
import { formatNumber } from "@shipwhen/planner/wording";
import type { VNode } from "preact";
import { ChoiceField } from "../components/fields";
import { session } from "../state/session";
import { withOptions } from "../state/work";
import { readControls } from "../words/read-controls";

type State = NonNullable<Reading["available"]["states"]>[number];

const ROLES: Record<ColumnRole, string> = {
  created: "Reported on",
  resolved: "Resolved on",
  type: "Ticket type",
  labels: "Ticket labels",
  status: "Status",
  verdict: "Resolution",
  severity: "Severity",
  version: "Version found in",
  "fix-version": "Version fixed in",
  finder: "Found by",
  id: "Ticket id",
  title: "Title",
  component: "Component",
};
const OUTCOMES = ["open", "closed", "rejected"] as const;

const orNone = (list: string[]): string[] | undefined => (list.length > 0 ? list : undefined);

/** Each role that a column of tickets can play, with the column that plays it. */
export function TicketColumns({ options }: { options: ReadOptions }): VNode {
  const { available, obstacle } = session.state;
  const { column: choices = [] } = options;
  const headers = available?.columns ?? [];

  function field(role: ColumnRole): VNode {
    const isOwn = (choice: string): boolean => choice.toLowerCase().startsWith(`${role}=`);
    const chosen = choices.findLast(isOwn)?.slice(role.length + 1) ?? "";
    // The option `time` names the same column, and would win.
    const time = role === "created" ? undefined : options.time;
    const value = (time !== options.time && options.time) || chosen;
    const found = available?.roles && (available.roles[role] ?? "none found");
    const choose = (header: string): void => {
      const others = choices.filter((choice) => !isOwn(choice));
      const column = orNone(header ? [...others, `${role}=${header}`] : others);
      session.edit((work) => withOptions(work, { column, time }));
    };
    return (
      <ChoiceField
        key={role}
        label={ROLES[role]}
        value={value}
        error={obstacle?.option === "column" && value !== "" && !headers.includes(value)}
        choices={[
          ["", found && !value ? `Automatic: ${found}` : "Automatic"],
          ...headers.map((header) => [header, header] as const),
          ...(role === "created" ? [] : [["none", "No column"] as const]),
        ]}
        onChoice={choose}
      />
    );
  }

  return (
    <form class="part" aria-label={readControls.column.label}>
      <h3>{readControls.column.label}</h3>
      <p class="muted">Say which of your columns holds what, where the guess is wrong.</p>
      <div class="field-grid">{(Object.keys(ROLES) as ColumnRole[]).map(field)}</div>
    </form>
  );
}

/** Each state with its count, and what it is taken to mean. */
export function TicketStates({ options }: { options: ReadOptions }): VNode | null {
  const { closed = [], rejected = [] } = options;
  const found = session.state.available?.states ?? [];
  const isSame = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();
  // A choice that no ticket has any longer must still be in reach.
  const gone = [...closed, ...rejected]
    .filter((name) => !found.some((state) => isSame(state.name, name)))
    .map((name): State => ({ name, role: "status", open: 0, closed: 0, rejected: 0 }));

  function field(state: State): VNode {
    const { name, role } = state;
    const isIt = (other: string): boolean => isSame(name, other);
    const value = rejected.some(isIt) ? "rejected" : closed.some(isIt) ? "closed" : "";
    const taken = OUTCOMES.filter((outcome) => state[outcome] > 0);
    const isMixed = taken.length > 1;
    const split = taken.map((outcome) => `${formatNumber(state[outcome])} ${outcome}`).join(", ");
    const choose = (meaning: string): void => {
      const listFor = (own: string, list: string[]): string[] | undefined =>
        orNone([...list.filter((other) => !isIt(other)), ...(own === meaning ? [name] : [])]);
      const changes = {
        closed: listFor("closed", closed),
        rejected: listFor("rejected", rejected),
      };
      session.edit((work) => withOptions(work, changes));
    };
    const size = formatNumber(state.open + state.closed + state.rejected);
    return (
      <ChoiceField
        key={`${role} ${name}`}
        label={`${role === "verdict" ? "Resolved as " : ""}${name} (${size})`}
        help={isMixed ? split : undefined}
        value={value}
        choices={[
          ["", value || isMixed ? "Automatic" : `Automatic: ${taken[0]}`],
          ["closed", "Closed"],
          ["rejected", "Rejected"],
        ]}
        onChoice={choose}
      />
    );
  }

  const states = [...found, ...gone];
  return states.length > 0 ? (
    <form class="part" aria-label={readControls.closed.label}>
      <h3>{readControls.closed.label}</h3>
      <p class="muted">
        A closed ticket counts as a bug that is dealt with. A rejected one does not count at all.
      </p>
      <div class="field-grid">{states.map(field)}</div>
    </form>
  ) : null;
}
