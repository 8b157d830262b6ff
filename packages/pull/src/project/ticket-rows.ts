import type { PulledTicket } from "../basics/types";
import { at, time, word, words } from "../basics/values";
import type { Client } from "../http/create-client";
import { incomplete, type List } from "../paging/collect";
import type { ProjectReader, RawTicket } from "../trackers/tracker";

/** How to keep the tickets of any of a project's lists. */
export function ticketRows(
  client: Client,
  reader: ProjectReader,
): Pick<List<PulledTicket>, "keyOf" | "keep"> {
  return {
    keyOf: (row) => at(row, reader.key),
    keep(row) {
      const fields = reader.ticketIn(row);
      return fields && toTicket(client, fields);
    },
  };
}

/** A ticket from a reply's raw values. Nothing else of a reply is ever saved. */
function toTicket(client: Client, fields: RawTicket): PulledTicket {
  const [id, created] = [word(fields.id), time(fields.created)];
  if (!id || !created)
    throw incomplete(client, `a ticket has no ${id ? "readable creation date" : "number"}`);
  const { open, fields: own = {} } = fields;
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
    affects: words(fields.affects),
    fixVersions: words(fields.fixVersions),
    ...(Object.keys(own).length > 0 && { fields: own }),
  };
}
