import { before, joinPath, segmentsOf } from "../basics/addresses";
import { at, count, day, isoSecond, listOf, word } from "../basics/values";
import type { Query, Reply } from "../http/create-client";
import { Refusal } from "../http/refusal";
import { basic } from "../http/secrets";
import type { Page } from "../paging/collect";
import { workItemIds } from "../paging/work-item-ids";
import { chooseFields, type Field, namedFields } from "./own-fields";
import { siteList } from "./site-list";
import type { ProjectReader, RawTicket, Session, Tracker, Version } from "./tracker";

const PUBLIC_HOST = /^dev\.azure\.com$|\.visualstudio\.com$/;
const PER_BATCH = 200;
const SYSTEM_FIELDS = [
  "Id",
  "CreatedDate",
  "ChangedDate",
  "WorkItemType",
  "State",
  "Reason",
  "Tags",
  "IterationPath",
  "AreaPath",
].map((name) => `System.${name}`);
/** A server whose processes don't use one of these refuses a request for it. */
const PROCESS_FIELDS = [
  "Common.ResolvedDate",
  "Common.ClosedDate",
  "Common.ResolvedReason",
  "Common.Priority",
  "Common.Severity",
  "Build.FoundIn",
].map((name) => `Microsoft.VSTS.${name}`);
const SETTLED = /^(resolved|completed|removed|closed|done)$/i;

/** Azure DevOps Services and Azure DevOps Server. */
export const azure: Tracker = {
  spellings: /^(azure|ado$|azdo$|tfs$)/,
  hosts: PUBLIC_HOST,
  paths: /\/tfs\/|\/_(workitems|boards|backlogs|sprints|queries|dashboards|git|apis)\b/i,
  example: "https://dev.azure.com/ORGANISATION/PROJECT",
  hasOwnFields: true,
  locate(address) {
    const isPublic = PUBLIC_HOST.test(address.hostname);
    const origin = isPublic ? `https://${address.hostname}` : address.origin;
    const segments = segmentsOf(address);
    let path = before(segments, /^_/);
    if (isPublic) {
      const hasCollection =
        address.hostname === "dev.azure.com" || /^DefaultCollection$/i.test(path[0] ?? "");
      const depth = hasCollection ? 2 : 1;
      // A repository that is named after its project has an address without the project.
      if (segments[depth - 1] === "_git") path = [...path, ...segments.slice(depth, depth + 1)];
      path = path.length < depth ? [] : path.slice(0, depth);
    }
    if (path.length === 0) return null;
    const url = joinPath(origin, path);
    return {
      url,
      tokenRule: {
        variables: ["AZURE_DEVOPS_EXT_PAT", "AZURE_DEVOPS_PAT", "AZURE_DEVOPS_TOKEN"],
        hostVariables: ["AZURE_DEVOPS_HOST"],
        service: PUBLIC_HOST,
        tenants: /\.visualstudio\.com\.?$/,
        serviceTokens: /./,
      },
      dialect: {
        sign: (token) => ({ headers: basic("", token) }),
        headers: { "x-tfs-fedauthredirect": "Suppress" },
        trueStatus: (status, headers) =>
          (status === 203 || /\/_signin\b/.test(headers.get("location") ?? "")) && 401,
      },
      open: (session) => open(session, `${url}/_apis/wit`),
    };
  },
};

async function open(session: Session, api: string): Promise<ProjectReader> {
  const { client, choices, createdSince, titles } = session;
  let apiVersion = "7.1";
  let iterations = new Map<string, Version>();

  async function ask(path: string, query: Query, search?: object): Promise<Reply> {
    try {
      return await client.read(`${api}/${path}`, { ...query, "api-version": apiVersion }, search);
    } catch (error) {
      const isTooNew = error instanceof Refusal && /out of range|under preview/i.test(error.detail);
      if (!isTooNew || apiVersion === "5.0") throw error;
      // The first with batches: Azure DevOps Server 2019.
      apiVersion = "5.0";
      return ask(path, query, search);
    }
  }

  const listed = async (path: string): Promise<unknown[]> =>
    client.rows(await ask(path, {}), "value");
  const siteFields = await siteList(session, listed("fields"), {
    of: "fields",
    loss: "the team's own fields, such as \"Found by\", can't be fetched",
    isNeeded: namedFields(choices).length > 0 || session.held.includes("customFields"),
  });
  const own = chooseFields(choices, siteFields.map(toField));
  const types = await siteList(session, listed("workitemtypes"), {
    of: "types of work item",
    loss: "a closed state with a name of the team's own may count as open",
  });
  const title = titles ? ["System.Title"] : [];
  let fields = [...new Set([...SYSTEM_FIELDS, ...PROCESS_FIELDS, ...title, ...own.ids])];

  async function batch(ids: number[]): Promise<unknown[]> {
    try {
      const reply = await ask("workitemsbatch", {}, { ids, fields, errorPolicy: "omit" });
      return client.rows(reply, "value").filter(Boolean);
    } catch (error) {
      const detail = error instanceof Refusal ? error.detail : "";
      const unknown = PROCESS_FIELDS.find((name) => fields.includes(name) && detail.includes(name));
      if (!unknown) throw error;
      fields = fields.filter((name) => name !== unknown);
      return batch(ids);
    }
  }

  const since = (field: string, time?: number): string[] =>
    time ? [`[System.${field}] >= '${isoSecond(time)}'`] : [];
  const idsWhere = (conditions: string[], above = 0): Promise<number[]> =>
    workItemIds(
      client,
      (query, search) => ask("wiql", query, search),
      [...since("CreatedDate", createdSince), ...conditions],
      above,
    );

  /** A batch silently leaves out what it can't give, which the total then shows. */
  async function pageAt(ids: number[], start: number): Promise<Page> {
    const end = start + PER_BATCH;
    const rows = ids.length > 0 ? await batch(ids.slice(start, end)) : [];
    return { rows, total: ids.length, next: end < ids.length ? () => pageAt(ids, end) : null };
  }

  function ticketIn(item: unknown): RawTicket {
    const system = (name: string): string | null => word(at(item, "fields", `System.${name}`));
    const common = (name: string): unknown => at(item, "fields", `Microsoft.VSTS.Common.${name}`);
    const type = types.find((each) => word(each) === system("WorkItemType"));
    const state = listOf(at(type, "states")).find((each) => word(each) === system("State"));
    // A team may name its states as it likes, but their categories are fixed.
    const category = word(at(state, "category"));
    // Every path begins with the project, which alone stands for no area or iteration.
    const [iteration, area] = ["IterationPath", "AreaPath"].map((name) =>
      (system(name) ?? "").split("\\").slice(1).join("\\"),
    );
    return {
      id: at(item, "id"),
      created: system("CreatedDate"),
      updated: system("ChangedDate"),
      resolved: common("ResolvedDate") ?? common("ClosedDate"),
      open: !(
        SETTLED.test(category ?? system("State") ?? "") ||
        (!category && common("ClosedDate"))
      ),
      type: system("WorkItemType"),
      labels: system("Tags")?.split(";"),
      severity: common("Severity"),
      priority: common("Priority"),
      status: system("State"),
      // Closing overwrites the reason, with "Verified".
      verdict: word(common("ResolvedReason")) ?? system("Reason"),
      affects: at(item, "fields", "Microsoft.VSTS.Build.FoundIn"),
      fixVersions: iterations.get(iteration)?.name ?? iteration,
      components: area,
      title: system("Title"),
      fields: own.read((id) => at(item, "fields", id)),
    };
  }

  return {
    holds: () => [
      "components",
      ...(siteFields.length > 0 ? ["customFields"] : []),
      ...(types.length > 0 ? ["stateCategories"] : []),
    ],
    async versions() {
      const { body } = await ask("classificationnodes/iterations", { $depth: 14 });
      iterations = iterationsIn(body);
      return [...iterations.values()];
    },
    key: "id",
    pages: async ({ changedSince, after }) =>
      pageAt(await idsWhere(since("ChangedDate", changedSince), count(after?.last.id) ?? 0), 0),
    ticketIn,
    ids: () => idsWhere([]),
  };
}

function toField(field: unknown): Field {
  const id = word(at(field, "referenceName")) ?? "";
  const isProse = /^(html|plainText|history)$/i.test(word(at(field, "type")) ?? "");
  const isPrivate = isProse || at(field, "isIdentity") === true || id === "System.Title";
  return { id, names: [word(field)], isPrivate };
}

/** Each iteration by its path below the project. It goes by its own name, unless another shares it. */
function iterationsIn(root: unknown): Map<string, Version> {
  const below = (node: unknown, prefix: string): { path: string; node: unknown }[] =>
    listOf(at(node, "children")).flatMap((child) => {
      const path = `${prefix}${word(child)}`;
      return [{ path, node: child }, ...below(child, `${path}\\`)];
    });
  const all = below(root, "");
  const names = all.map(({ node }) => word(node));
  return new Map(
    all.map(({ path, node }) => [
      path,
      {
        name: names.indexOf(word(node)) === names.lastIndexOf(word(node)) ? word(node) : path,
        date: day(at(node, "attributes", "finishDate")),
      },
    ]),
  );
}
