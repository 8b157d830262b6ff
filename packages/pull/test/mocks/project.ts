const HOUR = 3_600_000;
export const iso = (time) => `${new Date(time).toISOString().slice(0, 19)}Z`;

/** These are in every reply, as they are in real ones, and must never be saved unasked. */
export const TITLE = "Private title";
export const AUTHOR = "private-author";
export const TOKEN = "s3cret+token/0123456789";
export const EMAIL = "user@example.test";

/** An invented project, in no tracker's form. Its tickets come `hours` apart. */
export function inventProject(size = 250, hours = 12) {
  const tickets = Array.from({ length: size }, (_, at) => {
    const created = Date.UTC(2025, 0, 6) + at * hours * HOUR;
    const closed = at % 3 === 0 ? null : created + 2 * HOUR;
    return {
      id: at + 1,
      created,
      updated: closed ?? created,
      closed,
      isByUser: at % 4 === 1,
      isBug: at % 5 !== 4,
      isDuplicate: at % 12 === 1,
      component: at % 8 === 6 ? null : at % 2 ? "Cart" : "Search",
      version: at % 7 === 6 ? null : at < size / 2 ? "1.0" : "2.0",
    };
  });
  const versions = [
    { id: 11, name: "1.0", date: "2025-02-17", isReleased: true },
    { id: 12, name: "2.0", date: "2025-04-28", isReleased: true },
    { id: 13, name: "Next", date: null, isReleased: false },
  ];
  return { tickets, versions, published: [] };
}

export const changedSince = (tickets, time) =>
  time ? tickets.filter(({ updated }) => updated >= Date.parse(time)) : tickets;

export const createdSince = (tickets, time) =>
  time ? tickets.filter(({ created }) => created >= Date.parse(time)) : tickets;

/** One page of a list, with a `Link` header as GitHub and GitLab write it. */
export function linkedPage(url, rows, headers = {}) {
  const size = Math.min(100, Number(url.searchParams.get("per_page") ?? 20));
  const page = Number(url.searchParams.get("page") ?? 1);
  const link = (number, rel) => {
    const target = new URL(url);
    target.searchParams.set("page", number);
    return `<${target}>; rel="${rel}"`;
  };
  const links = [
    ...(page > 1 ? [link(page - 1, "prev")] : []),
    ...(page * size < rows.length ? [link(page + 1, "next")] : []),
  ];
  return {
    body: rows.slice((page - 1) * size, page * size),
    headers: { ...(links.length > 0 && { link: links.join(", ") }), ...headers },
  };
}
