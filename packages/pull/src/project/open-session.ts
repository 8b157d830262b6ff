import type { Warning } from "@shipwhen/data";
import type { PullOptions } from "../basics/types";
import { chooseToken, type TokenChoice } from "../http/choose-token";
import { type Client, createClient } from "../http/create-client";
import type { Project, Session } from "../trackers/tracker";
import { type Pace, watchPace } from "./watch-pace";

/** Decides where the token may go, and makes a client for each origin. It makes no request. */
export function openSession(
  options: PullOptions,
  { project, hasCredentials }: { project: Project; hasCredentials: boolean },
  { choices, held }: Pick<Session, "choices" | "held">,
): { session: Session; choice: TokenChoice; pace: Pace; warnings: Warning[] } {
  const { url: place, origin = new URL(place).origin, gateway, dialect, tokenRule } = project;
  const choiceAt = (url: string): TokenChoice => chooseToken(tokenRule, new URL(url), options);
  const [direct, indirect] = [choiceAt(place), gateway ? choiceAt(gateway) : null];
  const choice = !direct.token && indirect?.token ? indirect : direct;
  if (hasCredentials && !choice.token)
    choice.withheld ??= `The password or key in the address was not sent. Put a token in ${choice.variable} instead.`;
  const warnings: Warning[] = [];
  if (choice.withheld)
    warnings.push({
      code: "token-withheld",
      message: `Only public tickets were fetched. ${choice.withheld}`,
    });

  const pace = watchPace(options, () => (options.clock ?? Date).now(), choice);
  const means = { ...options, onProgress: pace.onProgress };
  const clientAt = (origin: string, token: TokenChoice): Client =>
    createClient({ place, origin, dialect }, token, means);
  const session: Session = {
    client: clientAt(origin, direct),
    isSignedIn: choice.token !== null,
    stranger: clientAt(origin, { ...direct, token: null }),
    gateway: gateway && indirect?.token ? clientAt(gateway, indirect) : null,
    tokenVariable: direct.token && direct.variable,
    choices,
    titles: options.titles ?? false,
    held,
    createdSince: choices.fetchSince ? Date.parse(choices.fetchSince) : undefined,
    warn: (warning) => warnings.push(warning),
  };
  return { session, choice, pace, warnings };
}
