import { pullProject } from "@shipwhen/pull";
import fc from "fast-check";
import { expect, it } from "vitest";
import { failure, requestsFor } from "./pull";

/** For each project: the address that is saved, one that its API is asked at, and what people paste. */
const PROJECTS = [
  [
    "https://github.com/acme/shop",
    "https://api.github.com/repos/acme/shop/issues?",
    [
      "github.com/acme/shop",
      " https://www.github.com/acme/shop/ ",
      "https://github.com/acme/shop/issues?q=is%3Aissue+label%3Abug#top",
      "https://github.com/acme/shop/any/later/page",
      "git@github.com:acme/shop.git",
      "ssh://git@github.com:22/acme/shop.git",
      "https://api.github.com/repos/acme/shop/issues",
    ],
  ],
  ["https://acme.ghe.com/a/b", "https://api.acme.ghe.com/repos/a/b/issues?", []],
  [
    "https://github.corp.test:8443/a/issues",
    "https://github.corp.test:8443/api/v3/repos/a/issues/issues?",
    [
      "https://github.corp.test:8443/a/issues/milestone/3",
      "https://github.corp.test:8443/api/v3/repos/a/issues",
    ],
  ],
  [
    "https://gitlab.com/acme/web/shop",
    "https://gitlab.com/api/v4/projects/acme%2Fweb%2Fshop/issues?",
    [
      "https://gitlab.com/acme/web/shop/-/issues/?label_name%5B%5D=bug",
      "https://gitlab.com/acme/web/shop/issues/4",
      "git@gitlab.com:acme/web/shop.git",
      "https://gitlab.com/api/v4/projects/acme%2Fweb%2Fshop/issues",
    ],
  ],
  [
    "https://corp.test/git/a/b",
    "https://corp.test/git/api/v4/projects/a%2Fb/issues?",
    ["corp.test/git/a/b/-/boards"],
  ],
  [
    "https://acme.atlassian.net/browse/SHOP",
    "https://acme.atlassian.net/rest/api/3/search/jql?",
    [
      "https://acme.atlassian.net/browse/shop-12",
      "https://acme.atlassian.net/jira/software/projects/SHOP/boards/1?selectedIssue=OTHER-1",
      "https://acme.atlassian.net/jira/software/c/projects/SHOP/issues",
      "https://acme.atlassian.net/jira/servicedesk/projects/SHOP/queues/custom/1",
      "https://acme.atlassian.net/projects/SHOP?selectedItem=release-page",
      "https://acme.atlassian.net/issues/?jql=project%20%3D%20%22SHOP%22%20ORDER%20BY%20created",
    ],
  ],
  [
    "https://corp.test/jira/browse/SHOP",
    "https://corp.test/jira/rest/api/2/search?",
    [
      "https://corp.test/jira/projects/SHOP/issues/SHOP-1?filter=allopenissues",
      "https://corp.test/jira/secure/RapidBoard.jspa?rapidView=3&projectKey=SHOP",
      "https://corp.test/jira/issues/?jql=project+in+(SHOP)+AND+type+%3D+Bug",
      "https://corp.test/jira/plugins/servlet/project-config/SHOP/summary",
    ],
  ],
  [
    "https://dev.azure.com/acme/Web%20Shop",
    "https://dev.azure.com/acme/Web%20Shop/_apis/wit/wiql?",
    [
      "https://dev.azure.com/acme/Web Shop/_boards/board/t/Team/Stories",
      "https://dev.azure.com/acme/Web%20Shop/Team/_backlogs",
      "https://acme@dev.azure.com/acme/Web%20Shop/_git/cart",
      "https://dev.azure.com/acme/_git/Web%20Shop",
    ],
  ],
  [
    "https://acme.visualstudio.com/Shop",
    "https://acme.visualstudio.com/Shop/_apis/wit/wiql?",
    ["https://acme.visualstudio.com/Shop/_workitems/edit/3"],
  ],
  [
    "http://corp.test:8080/tfs/Main/Shop",
    "http://corp.test:8080/tfs/Main/Shop/_apis/wit/wiql?",
    ["http://corp.test:8080/tfs/Main/Shop/_queries"],
  ],
  [
    "https://corp.test/bugs/buglist.cgi?product=A%20%26%20B",
    "https://corp.test/bugs/rest/bug?product=A+%26+B&",
    [
      "https://corp.test/bugs/describecomponents.cgi?product=A+%26+B",
      "https://corp.test/bugs/buglist.cgi?component=UI&product=A%20%26%20B&resolution=---",
      "https://corp.test/bugs/rest/bug?product=A%20%26%20B",
    ],
  ],
  [
    "https://corp.test/pm/projects/shop",
    "https://corp.test/pm/issues.json?project_id=shop&",
    [
      "https://corp.test/pm/projects/shop/issues?set_filter=1&tracker_id=1",
      "https://corp.test/pm/projects/shop/roadmap",
      "https://corp.test/pm/projects/shop.json",
      "https://corp.test/pm/issues?project_id=shop",
    ],
  ],
];

it.each(
  PROJECTS.flatMap(([project, api, pages]) =>
    (project.includes("/git/") ? pages : [project, ...pages]).map((page) => [page, project, api]),
  ),
)("finds the project and its tracker from %s", async (page, project, api) => {
  const { requests, message } = await requestsFor(page);
  expect(message.split(": ")[0]).toBe(project);
  expect(requests.map(({ url }) => url.slice(0, api.length))).toContain(api);
});

it.each([
  ["https://github.com/acme", "one GitHub project"],
  ["https://github.com/orgs/acme/projects/1", "one GitHub project"],
  ["https://gitlab.com/groups/acme/web/-/issues", "one GitLab project"],
  ["https://acme.atlassian.net/jira/your-work", "one Jira project"],
  ["https://acme.atlassian.net/issues/?jql=project+in+(AB,CD)", "one Jira project"],
  ["https://dev.azure.com/acme/_settings", "one Azure DevOps project"],
  ["https://corp.test/show_bug.cgi?id=3", "one Bugzilla project"],
  ["https://corp.test/buglist.cgi?product=A&product=B", "one Bugzilla project"],
  ["https://redmine.corp.test/issues/3", "one Redmine project"],
  ["https://corp.test/a/b", '"tracker"'],
  ["file:///tickets.json", "not a web address"],
  ["", "not a web address"],
])("refuses %j before any request", async (url, message) => {
  expect(await requestsFor(url)).toEqual({
    requests: [],
    message: expect.stringContaining(message),
  });
});

it.each([
  ["GitHub", "/api/v3/"],
  ["azure-devops", "/_apis/"],
  ["gitlab", "/api/v4/"],
])("takes %s as the tracker's name", async (tracker, api) => {
  const { requests } = await requestsFor("https://corp.test/a/b", { tracker });
  expect(requests[0].url).toContain(api);
});

it.each(["https://me:hunter2#x@corp.test/a/b", "https://me:12/hunter2@corp.test/a/b"])(
  "does not show the password in the malformed %s",
  async (url) => {
    for (const tracker of [undefined, "github"])
      expect(JSON.stringify(await requestsFor(url, { tracker }))).not.toContain("hunter2");
  },
);

it("meets any address with a clear error", async () => {
  const tracker = fc.constantFrom(
    undefined,
    "github",
    "gitlab",
    "jira",
    "azure",
    "bugzilla",
    "redmine",
  );
  const part = fc.oneof(
    fc.constantFrom("projects", "-", "_git", "browse", "AB", "%", "%2F", ".."),
    fc.string(),
  );
  const url = fc
    .array(part, { maxLength: 5 })
    .map((parts) => `https://corp.test/${parts.join("/")}`);
  await fc.assert(
    fc.asyncProperty(url, tracker, async (address, name) => {
      const { requests } = await requestsFor(address, { tracker: name });
      expect(requests.filter((each) => !each.url.startsWith("https://corp.test/"))).toEqual([]);
    }),
  );
});

it.each([
  [{ fetch: undefined }, "fetch"],
  [{ url: 3 }, "url"],
  [{ timeout: Number.NaN }, "timeout"],
  [{ fetchSince: "2025-02-30" }, "fetchSince"],
  [{ fetchSince: "last year" }, "fetchSince"],
  [{ column: ["Impact"] }, "column"],
  [{ tokens: {} }, "tokens"],
  [{ previous: "old.json" }, "previous"],
  [{ tracker: "trello" }, "tracker"],
])("refuses the option %j", async (option, place) => {
  const options = { url: "https://github.corp.test/a/b", fetch: expect.unreachable, ...option };
  expect(await failure(pullProject(options))).toMatch(new RegExp(`^(options.)?${place}: `));
});
