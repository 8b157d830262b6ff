import type { PulledTicket } from "../basics/types";
import { at, givenWords, time, word, words } from "../basics/values";
import { incomplete, type List } from "../paging/collect";
import type { ProjectReader, RawTicket, Session } from "../trackers/tracker";

/** Trackers allow about 255 characters. */
const LONGEST_TITLE = 500;

/** How to keep the tickets of any of a project's lists. */
export function ticketRows(
  session: Session,
  reader: ProjectReader,
): Pick<List<PulledTicket>, "keyOf" | "keep"> {
  return {
    keyOf: (row) => at(row, reader.key),
    keep(row) {
      const fields = reader.ticketIn(row);
      return fields && toTicket(session, fields);
    },
  };
}

/** A ticket from a reply's raw values. Nothing else of a reply is ever saved. */
function toTicket({ client, titles }: Session, fields: RawTicket): PulledTicket {
  const [id, created] = [word(fields.id), time(fields.created)];
  if (!id || !created)
    throw incomplete(client, `a ticket has no ${id ? "readable creation date" : "number"}`);
  const { open, fields: own = {} } = fields;
  const [targetVersions, components] = [fields.targetVersions, fields.components].map(givenWords);
  const title = titles && open && word(fields.title)?.slice(0, LONGEST_TITLE);
  return {
    id,
    created,
    updated: time(fields.updated),
    // Several trackers keep the old date and verdict on a ticket that was reopened.
    resolved: open ? null : time(fields.resolved),
    open,
    type: word(fields.type),
    labels: words(fields.labels),
    severity: word(fields.severity),
    priority: word(fields.priority),
    status: word(fields.status),
    verdict: open ? null : word(fields.verdict),
    affects: givenWords(fields.affects),
    fixVersions: givenWords(fields.fixVersions),
    ...(targetVersions.length > 0 && { targetVersions }),
    ...(components.length > 0 && { components }),
    ...(title && { title }),
    ...(Object.keys(own).length > 0 && { fields: own }),
  };
}
