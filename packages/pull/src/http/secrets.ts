const HIDDEN = "[token]";
/** Real tokens are longer. Hiding a shorter text everywhere in a reply could change its data. */
const SHORTEST_IN_DATA = 16;
const DEEPEST_CAUSE = 4;

/** The header for HTTP Basic authentication. */
export function basic(user: string, password: string): { authorization: string } {
  const bytes = new TextEncoder().encode(`${user}:${password}`);
  return { authorization: `Basic ${btoa(String.fromCharCode(...bytes))}` };
}

/** Hides a token that a server echoes, in each form in which it was sent. */
export function createRedactor(token: string | null): {
  learn(headers: Record<string, string>): void;
  message(text: string): string;
  data(text: string): string;
  /** A caller may log an error's causes, and theirs may quote an address with a key in it. */
  cause(thrown: unknown): unknown;
} {
  const forms = new Set(token ? [token, encodeURIComponent(token)] : []);
  const hide = (text: string, shortest: number): string =>
    [...forms]
      .filter((form) => form.length >= shortest)
      .reduce((rest, form) => rest.replaceAll(form, HIDDEN), text);
  function hideIn(thrown: unknown, depth = 0): unknown {
    if (typeof thrown === "string") return hide(thrown, 1);
    if (typeof thrown !== "object" || thrown === null || depth > DEEPEST_CAUSE) return thrown;
    for (const key of Object.getOwnPropertyNames(thrown)) {
      const value: unknown = Reflect.get(thrown, key);
      const hidden = hideIn(value, depth + 1);
      if (hidden !== value) Reflect.set(thrown, key, hidden);
    }
    return thrown;
  }
  return {
    learn({ authorization }) {
      if (authorization?.startsWith("Basic ")) forms.add(authorization.slice("Basic ".length));
    },
    message: (text) => hide(text, 1),
    data: (text) => hide(text, SHORTEST_IN_DATA),
    cause: (thrown) => (token ? hideIn(thrown) : thrown),
  };
}
