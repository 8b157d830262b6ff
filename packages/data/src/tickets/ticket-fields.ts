import { LONGEST_TITLE, plainLine } from "../basics/listed-tickets";
import type { Cell } from "../cells/sheet";
import { hasMarkup, withPoint } from "../releases/version-name";
import { itemsIn, valuesIn } from "../tables/conditions";
import { anyLevelIn, levelInLabels } from "../trackers/meanings";
import { type Reader, remember } from "./remember";
import type { TicketContext } from "./ticket-context";

export interface Labels {
  names: string[];
  marksFault: boolean;
  /** The label that rejects the ticket, or null. */
  rejection: string | null;
  severity: string;
  priority: string;
}

export interface State {
  /** The verdict that rejects the ticket, or null. */
  rejection: string | null;
  /** What the status says. Null where it does not tell. */
  isOpen: boolean | null;
  hasVerdict: boolean;
  status: string;
  verdict: string;
}

export interface Levels {
  severity: string;
  priority: string;
  /** Bugzilla and Mantis mark a request by its severity. */
  isRequest: boolean;
}

const YES = /^(true|yes|y|1)$/i;
export const NO = /^(false|no|n|0)$/i;

/** Readers for the parts of a ticket. Tickets that agree in a part share its object. */
export function fieldReaders({ table, tracker, of, meanings }: TicketContext): {
  type: Reader<string>;
  labels: Reader<Labels>;
  state: Reader<State>;
  levels: Reader<Levels>;
  affects: Reader<string[]>;
  fixVersions: Reader<string[]>;
  aimedAt: Reader<string[]>;
  component: Reader<string>;
} {
  const isSet = (value: string): boolean => !meanings.isUnset(value);
  const first = (cells: readonly Cell[], columns: number[]): string =>
    valuesIn(cells, columns).find(isSet) ?? "";
  const namesIn = (cells: readonly Cell[], columns: number[]): string[] => {
    const names = valuesIn(cells, columns).flatMap((text) =>
      hasMarkup(text) ? text : withPoint(text).split(/[,;]/),
    );
    return [...new Set(names.map((name) => name.trim()).filter(meanings.isVersion))].sort();
  };
  const versions = (columns: number[]): Reader<string[]> =>
    remember(columns, (cells) => {
      // Jira repeats a header for each version. Under another header is another field, to fall back on.
      const lead = columns.find((index) => valuesIn(cells, [index]).some(meanings.isVersion));
      const same = columns.filter((index) => table.headers[index] === table.headers[lead ?? -1]);
      return namesIn(cells, same);
    });
  const fixVersions = versions(of.fixVersions);
  const isOneField = new Set(of.fixVersions.map((index) => table.headers[index])).size < 2;
  const says = new Set(tracker.labelsSay);
  const areLabelsSeverities = of.severity.some((index) => of.labels.includes(index));
  // Two columns of types are a type and a category, and the first is the type.
  const types = of.type.slice(0, 1);
  return {
    type: remember(types, (cells) => {
      const type = first(cells, types);
      return meanings.isEmptyType(type) && (of.labels.length > 0 || tracker.marks.length > 0)
        ? ""
        : type;
    }),
    labels: remember(of.labels, (cells) => {
      const names = itemsIn(cells, of.labels).filter((name) => name !== "" && name !== "[]");
      return {
        names,
        marksFault: says.has("type") && names.some(meanings.isFaultLabel),
        rejection:
          names.find((name) =>
            says.has("verdict") ? meanings.isRejected(name) : meanings.said(name) === "rejected",
          ) ?? null,
        severity: says.has("severity") ? levelInLabels(names, "severity") : "",
        priority: says.has("severity") ? levelInLabels(names, "priority") : "",
      };
    }),
    state: remember(
      [...of.status, ...of.verdict, ...of.isOpen, ...of.isClosed, ...of.duplicateOf],
      (cells) => {
        const [statuses, verdicts] = [of.status, of.verdict].map((columns) =>
          valuesIn(cells, columns).filter(isSet),
        );
        const [open, closed] = [first(cells, of.isOpen), first(cells, of.isClosed)];
        const flag = open ? YES.test(open) : closed ? !YES.test(closed) : null;
        // What the team says of a state goes before all else.
        const words = [...verdicts, ...statuses];
        const told = words.find((word) => meanings.said(word) === "rejected");
        const isOpen = flag ?? statuses.map(meanings.isOpen).find((each) => each !== null) ?? null;
        return {
          rejection:
            told ??
            (first(cells, of.duplicateOf)
              ? "duplicate"
              : (words.find(meanings.isRejected) ?? null)),
          isOpen: words.some(meanings.said) ? false : isOpen,
          hasVerdict: verdicts.some((verdict) => meanings.isOpen(verdict) !== true),
          status: statuses.at(-1) ?? "",
          verdict: verdicts[0] ?? "",
        };
      },
    ),
    levels: remember([...of.severity, ...of.priority], (cells) => {
      const labels = areLabelsSeverities ? itemsIn(cells, of.severity) : null;
      const [severity, priority] = [
        labels ? anyLevelIn(labels) : first(cells, of.severity),
        first(cells, of.priority),
      ].map((level) => (/^\d$/.test(level) && tracker.priorities?.[Number(level)]) || level);
      return { severity, priority, isRequest: [severity, priority].some(meanings.isRequest) };
    }),
    affects: versions(of.affects),
    fixVersions,
    aimedAt: isOneField
      ? fixVersions
      : remember(of.fixVersions, (cells) => namesIn(cells, of.fixVersions)),
    component: remember(of.component, (cells) =>
      plainLine(
        itemsIn(cells, of.component).find((name) => isSet(name) && name !== "[]") ?? "",
        LONGEST_TITLE,
      ),
    ),
  };
}
