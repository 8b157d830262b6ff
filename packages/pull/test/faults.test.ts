import { pullProject } from "@shipwhen/pull";
import { describe, expect, it } from "vitest";
import { mockNames, serve } from "./mocks/serve";
import { failure, pull, standInClock } from "./pull";

const SIGN_IN_PAGE = { text: "<!doctype html><title>Sign in</title>" };
const hangUp = (_request, _reply, response) => response.destroy() && "handled";
const cutShort = (_, reply) => ({ ...reply, text: JSON.stringify(reply.body).slice(0, -20) });
function breakOff(_request, _reply, response) {
  response.writeHead(200, { "content-length": 999 }).write("[]", () => response.destroy());
  return "handled";
}

describe.each(mockNames)("%s", (name) => {
  const FAULTS = [
    ["a 502", () => ({ status: 502, text: "Bad gateway" }), "HTTP 502"],
    ["a 522", () => ({ status: 522, text: "" }), "HTTP 522"],
    ["a dropped connection", hangUp, "connection failed"],
    ["a reply that breaks off", breakOff, "connection failed"],
    ["JSON that is cut short", cutShort, "cut short"],
    ["a 429", () => ({ status: 429, text: "" }), "rate limit did not lift"],
  ];

  it.each(FAULTS)("gets over %s, and fails if it lasts", async (_, fault, message) => {
    const site = await serve(name);
    site.fault = (request, ...rest) => [2, 3].includes(request.page) && fault(request, ...rest);
    expect((await pull(site)).file.tickets).toHaveLength(250);
    site.requests.length = 0;
    site.fault = (request, ...rest) => request.page >= 2 && fault(request, ...rest);
    expect(await failure(pull(site))).toContain(message);
  });

  it.each([
    ["a sign-in page", SIGN_IN_PAGE, "sign-in page"],
    ["an error sent as a success", { body: { errors: [{ message: "Throttled" }] } }, "Throttled"],
    ["JSON of another shape", { body: {} }, "not the tracker's data"],
    ["a 404", { status: 404, body: {} }, "HTTP 404"],
  ])("fails at once on %s among its pages", async (_, reply, message) => {
    const site = await serve(name);
    site.fault = ({ page }) => page >= 2 && reply;
    const said = await failure(pull(site));
    expect(said).toContain(message);
    // GitHub tries once more, by REST.
    expect(site.requests.at(-1).page).toBe(name === "githubGraph" ? 3 : 2);
    expect(said).not.toContain("Check the address");
  });
});

describe("waiting", () => {
  const NOW = Date.UTC(2025, 8, 1);
  const date = new Date(NOW).toUTCString();
  const spent = { date, "x-ratelimit-remaining": 0, "x-ratelimit-reset": NOW / 1000 + 600 };

  async function waitsAfter(name, fault, times = 1) {
    const [site, clock] = [await serve(name), standInClock()];
    site.fault = ({ page }, reply) => page > 0 && page <= times && fault(reply);
    await pull(site, { clock });
    return clock.waits;
  }

  it.each([
    ["Retry-After in seconds", "gitlab", 429, { "retry-after": 17 }, 17],
    [
      "Retry-After as a date",
      "redmine",
      429,
      { date, "retry-after": new Date(NOW + 9000).toUTCString() },
      10,
    ],
    ["GitHub's spent limit, by the server's clock", "github", 403, spent, 601],
    ["GitHub's Retry-After before its reset", "github", 403, { ...spent, "retry-after": 5 }, 5],
    ["GitLab's reset", "gitlab", 429, { date, "ratelimit-reset": NOW / 1000 + 30 }, 31],
    [
      "Jira's reset in ISO 8601",
      "jiraCloud",
      429,
      { date, "x-ratelimit-reset": "2025-09-01T00:01Z" },
      61,
    ],
    ["Retry-After on a 503", "jiraCloud", 503, { "retry-after": 8 }, 8],
  ])("obeys %s", async (_, name, status, headers, seconds) => {
    expect(await waitsAfter(name, () => ({ status, headers, body: {} }))).toEqual([seconds]);
  });

  it("waits a minute, then longer, for a limit of GitHub's that names no time", async () => {
    const limited = { status: 403, body: { message: "You have exceeded a secondary rate limit" } };
    expect(await waitsAfter("github", () => limited, 3)).toEqual([60, 120, 240]);
  });

  it.each(["0", "1", undefined])(
    "waits out nine minutes of a limit with Retry-After %s",
    async (asked) => {
      const [site, clock] = [await serve("jiraDataCenter"), standInClock()];
      const limited = { status: 429, headers: asked && { "retry-after": asked }, body: {} };
      site.fault = ({ page }) =>
        page > 0 && clock.waits.reduce((sum, wait) => sum + wait, 0) < 540 && limited;
      expect((await pull(site, { clock })).added).toBe(250);
      expect(clock.waits.slice(0, 7)).toEqual([1, 2, 4, 8, 16, 30, 30]);
    },
  );

  it("does not take a refusal with a Retry-After of 0 for a rate limit", async () => {
    const [site, clock] = [await serve("jiraDataCenter"), standInClock()];
    site.fault = ({ page }) => page > 0 && { status: 403, headers: { "retry-after": 0 }, body: {} };
    expect([await failure(pull(site, { clock })), clock.waits]).toEqual([
      expect.stringContaining("refused access"),
      [],
    ]);
  });

  it("pauses after a success that asks for it, and does not repeat the request", async () => {
    const [site, clock] = [await serve("azure"), standInClock()];
    site.fault = ({ page }, reply) => page === 1 && { ...reply, headers: { "retry-after": 3 } };
    await pull(site, { clock });
    expect([clock.waits, site.ticketsSent()]).toEqual([[3], 250]);
  });

  it("waits longer after each failure", async () => {
    expect(await waitsAfter("redmine", () => ({ status: 500, text: "" }), 4)).toEqual([
      0.5, 1, 2, 4,
    ]);
  });

  it.each([
    ["server", () => ({ status: 503, text: "" })],
    ["network", hangUp],
  ])("waits out nine minutes of a %s failure, but not eleven", async (_, fault) => {
    const site = await serve("redmine");
    function pullThrough(minutes) {
      const clock = standInClock();
      const isDown = () => clock.waits.reduce((sum, wait) => sum + wait, 0) < 60 * minutes;
      site.fault = (request, ...rest) =>
        request.query.offset > 0 && isDown() && fault(request, ...rest);
      return pull(site, { clock });
    }
    expect((await pullThrough(9)).added).toBe(250);
    expect(await failure(pullThrough(11))).toMatch(/pull again/i);
  });

  it("does not wait for a day, or for a plain refusal", async () => {
    const [site, clock] = [await serve("github"), standInClock()];
    site.fault = () => ({ status: 429, headers: { "retry-after": 86_400 }, body: {} });
    expect(await failure(pull(site, { clock }))).toContain("1440 minutes");
    site.fault = () => ({
      status: 403,
      headers: { ...spent, "x-ratelimit-remaining": 9 },
      body: {},
    });
    expect(await failure(pull(site, { clock }))).toContain("refused access");
    expect(clock.waits).toEqual([]);
  });
});

it.each([
  ["never answers", () => "handled"],
  ["stalls in its reply", (_request, _reply, response) => response.write("[") || true],
])("times out on a server that %s", async (_, stall) => {
  const site = await serve("github");
  site.fault = (...exchange) => stall(...exchange) && "handled";
  expect(await failure(pull(site, { timeout: 0.2 }))).toMatch(/timed out.*0.2 s.*"timeout"/);
});

it("follows a renamed repository on its own host, but not for ever", async () => {
  const site = await serve("github");
  const moved = (location) => ({ status: 301, headers: { location }, text: "" });
  site.fault = ({ path, url }) =>
    path.includes("/old/") && moved(url.href.replace("/old/", "/shop/"));
  expect((await pull(site, { url: `${site.origin}/acme/old` })).file.tickets).toHaveLength(250);
  site.fault = ({ url }) => moved(url.href);
  expect(await failure(pull(site))).toContain("sign-in page");
});

it.each([
  ["ENOTFOUND", "name was not found", 1],
  ["ECONNREFUSED", "was refused", 3],
  ["DEPTH_ZERO_SELF_SIGNED_CERT", "NODE_EXTRA_CA_CERTS", 1],
  ["ERR_SSL_WRONG_VERSION_NUMBER", "http://", 1],
])("explains %s, and tries again only if that may help", async (code, message, attempts) => {
  let made = 0;
  async function failing() {
    made++;
    throw new TypeError("fetch failed", { cause: { code } });
  }
  const options = { url: "https://github.example.test/a/b", fetch: failing, clock: standInClock() };
  expect(await failure(pullProject(options))).toContain(message);
  expect(made).toBe(attempts);
});

it("stops reading a reply that never ends", async () => {
  const chunk = new Uint8Array(1 << 24).fill(32);
  const endless = async () =>
    new Response(new ReadableStream({ pull: (into) => into.enqueue(chunk) }));
  const options = { url: "https://github.example.test/a/b", fetch: endless };
  expect(await failure(pullProject(options))).toContain("over 100 MB");
});
