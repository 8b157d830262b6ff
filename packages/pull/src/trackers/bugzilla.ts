import { before, joinPath, segmentsOf } from "../basics/addresses";
import { at, givenWords, isoSecond, word } from "../basics/values";
import type { Client, Dialect, Query } from "../http/create-client";
import { ifOffered, unless } from "../http/refusal";
import { collect, type Page } from "../paging/collect";
import { offsetPages } from "../paging/offset-pages";
import type { ProjectReader, RawTicket, Session, Tracker } from "./tracker";

const PER_PAGE = 1000;
const MOST_IDS = 10_000;
const PAGES = /\.cgi$|^rest$/;
/** `type`, `cf_last_resolved` and `target_release` are some sites' additions. The others ignore them. */
const FIELDS =
  "id,creation_time,last_change_time,cf_last_resolved,is_open,type,keywords,severity,priority,status,resolution,version,target_milestone,target_release,component";
/** The error codes for a bad or revoked key, and for a site that needs one. */
const SIGN_IN_CODES = [300, 306, 307, 410];

/** Bugzilla 5 and later. A project is a product. */
export const bugzilla: Tracker = {
  spellings: /^bugzilla/,
  hosts: /(^|\.)bugzilla\./,
  paths: /\.cgi\b|\/rest\/bug\b|\/bugzilla\/|[?&]product=/,
  example: "https://HOST/buglist.cgi?product=PRODUCT",
  locate(address) {
    const products = new Set(address.searchParams.getAll("product").filter(Boolean));
    if (products.size !== 1) return null;
    const [product] = products;
    const site = joinPath(address.origin, before(segmentsOf(address), PAGES));
    return {
      url: `${site}/buglist.cgi?product=${encodeURIComponent(product)}`,
      tokenRule: {
        variables: ["BUGZILLA_API_KEY", "BUGZILLA_TOKEN"],
        hostVariables: ["BUGZILLA_HOST", "BUGZILLA_URL"],
      },
      dialect: dialectFor(null),
      open: (session) => open(session, site, product),
    };
  },
};

/**
 * Up to 5.2, Bugzilla ignores the header and answers as it would a stranger, so the key must go in
 * the address. Red Hat's takes it as a bearer token. `version` is null until it has been asked.
 */
function dialectFor(version: string | null): Dialect {
  return {
    sign(token) {
      const headers = { "x-bugzilla-api-key": token };
      if (version?.includes("rh"))
        return { headers: { ...headers, authorization: `Bearer ${token}` } };
      const needsParameter = version !== null && /^(5\.[0-2]\b|$)/.test(version);
      return { headers, query: needsParameter ? { api_key: token } : {} };
    },
    trueStatus: (_status, _headers, body) =>
      at(body, "error") === true && SIGN_IN_CODES.includes(Number(at(body, "code"))) && 401,
  };
}

/** The API's address, and the server's release. `rest` is an optional rewrite of `rest.cgi`. */
async function findApi(client: Client, site: string): Promise<{ api: string; version: string }> {
  for (const api of [`${site}/rest`, `${site}/rest.cgi`]) {
    // A refusal, such as for want of a key, shows that the API is there.
    const found = await ifOffered(
      unless([200, 404], client.read(`${api}/version`)).then((reply) => reply ?? null),
    );
    if (found !== null) return { api, version: word(at(found?.body, "version")) ?? "" };
  }
  return { api: `${site}/rest`, version: "" };
}

async function open(
  { client, createdSince, titles }: Session,
  site: string,
  product: string,
): Promise<ProjectReader> {
  const { api, version } = await findApi(client, site);
  client.dialect = dialectFor(version);
  const timeOf = (time?: number): string | undefined => (time ? isoSecond(time) : undefined);
  const all = { product, order: "bug_id", creation_time: timeOf(createdSince) };
  const search = async (query: Query): Promise<unknown[]> =>
    client.rows(await client.read(`${api}/bug`, { ...all, ...query }), "bugs");
  const pages = (query: Query, lowest?: string | number): Promise<Page> =>
    offsetPages("id", async (offset) => {
      const from = lowest && { f1: "bug_id", o1: "greaterthaneq", v1: lowest };
      return { rows: await search({ limit: PER_PAGE, ...query, ...from, offset }) };
    });

  const fields = titles ? `${FIELDS},summary` : FIELDS;

  return {
    holds: () => ["components", "targetVersions"],
    versions: async () => [],
    key: "id",
    pages: ({ changedSince, after }) =>
      pages({ include_fields: fields, last_change_time: timeOf(changedSince) }, after?.last.id),
    ticketIn: fromBug,
    async ids(expected) {
      const last = await search({ include_fields: "id", limit: 2, offset: expected - 1 });
      if (last.length === 1) return null;
      const idOf = (row: unknown): number => Number(at(row, "id"));
      return collect<number>(client, {
        from: (mark) => pages({ include_fields: "id", limit: MOST_IDS }, mark?.last),
        keyOf: idOf,
        keep: idOf,
      });
    },
  };
}

function fromBug(bug: unknown): RawTicket {
  const given = (name: string): string[] => givenWords(at(bug, name));
  const [isOpen, [resolution]] = [at(bug, "is_open"), given("resolution")];
  return {
    id: at(bug, "id"),
    created: at(bug, "creation_time"),
    updated: at(bug, "last_change_time"),
    resolved: at(bug, "cf_last_resolved"),
    open: typeof isOpen === "boolean" ? isOpen : !resolution,
    type: given("type")[0],
    labels: at(bug, "keywords"),
    severity: given("severity")[0],
    priority: given("priority")[0],
    status: at(bug, "status"),
    verdict: resolution,
    affects: at(bug, "version"),
    fixVersions: at(bug, "target_milestone"),
    targetVersions: at(bug, "target_release"),
    components: at(bug, "component"),
    title: at(bug, "summary"),
  };
}
