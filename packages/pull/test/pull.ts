import { InputError } from "@shipwhen/data";
import { pullProject } from "@shipwhen/pull";
import { expect } from "vitest";

/** A clock that only notes its waits, in seconds. */
export function standInClock() {
  const waits = [];
  return { waits, now: Date.now, sleep: async (time) => void waits.push(time / 1000) };
}

/** Pulls from one of the loopback trackers, with its token. */
export const pull = (site, options = {}) =>
  pullProject({
    url: site.url,
    tracker: site.mock.tracker,
    variables: site.mock.variables,
    fetch,
    clock: standInClock(),
    ...options,
  });

/** A place for a pull's progress, which outlasts the pull as a file would. */
export function standInPart(content = "") {
  const store = {
    content,
    asides: [],
    open: () => ({
      kept: store.content ? { name: "tickets.json.part", content: store.content } : undefined,
      append(text) {
        store.content += text;
      },
      setAside() {
        store.asides.push(store.content);
        store.content = "";
      },
    }),
  };
  return store;
}

export const saved = (file) => ({ name: "tickets.json", content: JSON.stringify(file) });
export const numbersIn = ({ tickets }) =>
  tickets.map(({ id }) => Number(String(id).split("-").at(-1)));
export const codesIn = ({ warnings }) => warnings.map(({ code }) => code);

/** The message of the `InputError` that a pull must end with. */
export async function failure(pulling) {
  const error = await pulling.then(
    () => "no error",
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(InputError);
  return error.message;
}

/** What a pull asks of a host that has no such project. Nothing leaves this process. */
export async function requestsFor(url, options = {}) {
  const requests = [];
  const standIn = async (address, init) => {
    requests.push({ url: address, headers: init.headers });
    return Response.json({}, { status: 404 });
  };
  const message = await failure(pullProject({ url, fetch: standIn, ...options }));
  return { requests, message };
}
