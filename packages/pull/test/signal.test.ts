import { inspect } from "node:util";
import { pullProject } from "@shipwhen/pull";
import { expect, it } from "vitest";
import { TOKEN } from "./mocks/project";
import { mockNames, serve } from "./mocks/serve";
import { numbersIn, pull, standInClock, standInPart } from "./pull";

const reason = new Error("Stopped by the user");

it("makes no request once it has been stopped", async () => {
  const site = await serve("redmine");
  await expect(pull(site, { signal: AbortSignal.abort(reason) })).rejects.toBe(reason);
  expect(site.requests).toEqual([]);
});

it.each(mockNames)("%s stops in the middle of a request, and can go on", async (name) => {
  const [site, store, control] = [await serve(name), standInPart(), new AbortController()];
  site.fault = ({ page }) => page === 2 && (control.abort(reason) ?? "handled");
  const options = { signal: control.signal, timeout: 3600, part: store.open() };
  await expect(pull(site, options)).rejects.toBe(reason);
  const notices = [];
  const { file } = await pull(site, {
    part: store.open(),
    onNotice: ({ code }) => notices.push(code),
  });
  expect([numbersIn(file), notices]).toEqual([numbersIn(site.project), ["part-resumed"]]);
});

it.each([
  ["the system's clock", undefined],
  ["the caller's clock", { now: Date.now, sleep: () => new Promise(() => {}) }],
])("ends an hour's wait by %s at once", async (_, clock) => {
  const [site, control] = [await serve("gitlab"), new AbortController()];
  site.fault = () => ({ status: 429, headers: { "retry-after": 3600 }, body: {} });
  const onProgress = ({ step }) => step === "rate-limit" && setTimeout(() => control.abort(reason));
  await expect(pull(site, { signal: control.signal, clock, onProgress })).rejects.toBe(reason);
});

it("keeps what fetch threw as the cause, with no token in it", async () => {
  let thrown;
  async function failing(url) {
    thrown = new TypeError(`Could not get ${url}`, { cause: new Error(`Key ${TOKEN}`) });
    if (url.endsWith("/version")) return Response.json({ version: "5.2" });
    throw thrown;
  }
  const error = await pullProject({
    url: "https://bugzilla.example.test/buglist.cgi?product=Shop",
    variables: { BUGZILLA_API_KEY: TOKEN },
    fetch: failing,
    clock: standInClock(),
  }).catch((failure) => failure);
  expect(error.cause).toBe(thrown);
  expect(thrown.message).toContain("api_key=[token]");
  expect(inspect(error, { depth: 9 })).not.toContain("s3cret");
});
