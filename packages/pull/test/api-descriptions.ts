import type { IssueSchema, MilestoneSchema, ReleaseSchema } from "@gitbeaker/core";
import type { components, operations } from "@octokit/openapi-types";
import type * as Azure from "azure-devops-node-api/interfaces/WorkItemTrackingInterfaces";
import type { Version3Models as Jira, Version3Parameters as JiraQuery } from "jira.js";

// For each tracker, the endpoints by how their paths end. Only api-descriptions.test.ts reads these.

type GitHub<Name extends keyof operations, Operation = operations[Name]> = Operation extends {
  parameters: { query?: infer Query };
  responses: { 200: { content: { "application/json": infer Reply } } };
}
  ? // `after` is the cursor that GitHub puts in its own links.
    { query: Query & { after: string }; reply: Reply }
  : never;

export interface github {
  "/shop/issues": GitHub<"issues/list-for-repo">;
  "/acme/shop": { reply: components["schemas"]["full-repository"] };
  "/orgs/acme": { reply: components["schemas"]["org-membership"] };
  "/milestones": GitHub<"issues/list-milestones">;
  "/releases": GitHub<"repos/list-releases">;
  "/search/issues": GitHub<"search/issues-and-pull-requests">;
}

export interface gitlab {
  "/issues": { reply: IssueSchema[] };
  "/milestones": { reply: MilestoneSchema[] };
  "/releases": { reply: ReleaseSchema[] };
}

export interface jiraCloud {
  "/search/jql": {
    query: JiraQuery.SearchForIssuesUsingJqlEnhancedSearch;
    reply: Jira.SearchAndReconcileResults;
  };
  "/approximate-count": { body: JiraQuery.CountIssues; reply: Jira.JQLCount };
  "/versions": { reply: Jira.Version[] };
  "/field": { reply: Jira.FieldDetails[] };
  "/serverInfo": { reply: Jira.ServerInformation };
}

export interface azure {
  "/wiql": { body: Azure.Wiql; reply: Azure.WorkItemQueryResult };
  "/workitemsbatch": {
    // The client numbers this choice, and turns it into a word on the wire.
    body: Omit<Azure.WorkItemBatchGetRequest, "errorPolicy"> & {
      errorPolicy: Lowercase<keyof typeof Azure.WorkItemErrorPolicy>;
    };
    reply: { count: number; value: Azure.WorkItem[] };
  };
  "/workitemtypes": { reply: { value: Azure.WorkItemType[] } };
  "/iterations": { reply: Azure.WorkItemClassificationNode };
}
