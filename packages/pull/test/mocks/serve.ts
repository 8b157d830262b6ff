import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";
import { azure } from "./azure";
import { bugzilla } from "./bugzilla";
import { github, githubGraph } from "./github";
import { gitlab } from "./gitlab";
import { jiraCloud, jiraDataCenter } from "./jira";
import { inventProject } from "./project";
import { redmine } from "./redmine";

const mocks = { github, githubGraph, gitlab, jiraCloud, jiraDataCenter, azure, bugzilla, redmine };
export const mockNames = Object.keys(mocks);

/** Starts a server on loopback until the test ends, and gives its origin. */
export async function listen(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${server.address().port}`;
}

/**
 * A tracker on loopback, under the sub-path `root`. A test may change its `project`, and may set
 * `fault` to a function of the request, the right reply and the response that gives another reply,
 * or "handled".
 */
export async function serve(name, { project = inventProject(), root = "", isPublic = false } = {}) {
  const mock = mocks[name];
  const site = { mock, project, requests: [], fault: null };
  const server = createServer(async (incoming, response) => {
    const url = new URL(incoming.url, `http://${incoming.headers.host}`);
    const sent = await text(incoming);
    const request = {
      method: incoming.method,
      headers: incoming.headers,
      url,
      path: url.pathname.startsWith(root) ? url.pathname.slice(root.length) : "/elsewhere",
      query: Object.fromEntries(url.searchParams),
      body: sent ? JSON.parse(sent) : undefined,
    };
    site.requests.push(request);
    // Counts the pages of tickets from 1, and is 0 for any other request.
    request.page = mock.isTicketPage(request) ? site.requests.filter(mock.isTicketPage).length : 0;
    const right =
      isPublic ||
      (request.path.endsWith("/serverInfo") && !request.headers.authorization) ||
      mock.isSignedIn(request, site.project)
        ? (mock.answer(request, site.project) ?? { status: 404, body: { message: "Not Found" } })
        : mock.refusal;
    const reply = site.fault?.(request, right, response) || right;
    if (reply === "handled") return;
    request.reply = reply;
    response
      .writeHead(reply.status ?? 200, { "content-type": "application/json", ...reply.headers })
      .end(reply.text ?? JSON.stringify(reply.body));
  });
  const origin = await listen(server);
  return Object.assign(site, {
    origin,
    url: origin + root + mock.page,
    /** How many tickets it has sent since `requests` was last emptied. */
    ticketsSent: () =>
      site.requests
        .filter(({ page }) => page > 0)
        .reduce((sum, { reply }) => sum + (reply.body ? mock.ticketsIn(reply.body).length : 0), 0),
  });
}
