import { at, listOf, words } from "../basics/values";
import type { TokenChoice } from "./choose-token";
import type { Advice } from "./refusal";

const LONGEST_DETAIL = 200;

/** What a tracker says went wrong, from any of the shapes that their errors take. */
export function detailOf(body: unknown): string {
  const said = ["message", "errorMessages", "errors", "error_description", "error"].flatMap((key) =>
    words(listOf(at(body, key)).map((item) => at(item, "message") ?? item)),
  );
  return said.join(" ").replace(/\s+/g, " ");
}

/** How to sign in, or why the token that is set was not sent. */
export function signInAdvice({ token, variable, withheld }: TokenChoice): string {
  if (token) return `Check that the token in ${variable} is current and may read this project.`;
  return withheld ?? `If the project is private, put a token that may read it in ${variable}.`;
}

/** How a token would raise a rate limit, or "" where one was sent. */
export function tokenOffer({ token, variable, withheld, hint = "" }: TokenChoice): string {
  if (token) return "";
  return `A token allows far more requests. ${withheld ?? `Put one in ${variable}. ${hint}`}`.trim();
}

/** The cause and the remedy for a reply that is not the data asked for. */
export function explainRefusal(
  status: number,
  detail: string,
  choice: TokenChoice,
  more: Readonly<Record<number, string>> = {},
): [problem: string, remedy: Advice] {
  const shown = detail.length > LONGEST_DETAIL ? `${detail.slice(0, LONGEST_DETAIL)}...` : detail;
  const said = shown ? ` It said: "${shown}"` : "";
  const signIn = `${signInAdvice(choice)} ${more[status] ?? ""}`.trim();
  const checkAddress = [
    `Check the address. ${signIn}`,
    { aim: "try it as another kind of tracker", option: "tracker" },
  ];
  if (status === 401)
    return [
      `The tracker ${choice.token ? "did not accept the token, which may have expired" : "asks you to sign in"}.${said}`,
      signIn,
    ];
  if (status === 403) return [`The tracker refused access (HTTP 403).${said}`, signIn];
  if (status === 404)
    return [`No such project was found, or it is hidden from you (HTTP 404).${said}`, checkAddress];
  if (status === 407)
    return [
      "The proxy asks for a user and a password (HTTP 407).",
      "Give them in the proxy's variable, as http://USER:PASSWORD@HOST:PORT.",
    ];
  if (status < 300)
    return [
      said
        ? `The tracker answered with an error.${said}`
        : "The reply is not the tracker's data. It may be a sign-in page.",
      checkAddress,
    ];
  return status >= 500
    ? [`The tracker failed (HTTP ${status}).${said}`, "Pull again later."]
    : [`The tracker refused the request (HTTP ${status}).${said}`, checkAddress];
}
