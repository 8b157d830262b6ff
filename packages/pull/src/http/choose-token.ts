import { InputError } from "@shipwhen/data";
import { isLoopback, parseAddress } from "../basics/addresses";
import type { PullOptions } from "../basics/types";

/** Where a tracker's token is found, and which hosts it is meant for. */
export interface TokenRule {
  /** The variables that may hold it. The first that is set is used. */
  variables: string[];
  /** The variables that may name its host. The first that is set is the only host that gets it. */
  hostVariables: string[];
  /** The hosts of the tracker's public service. */
  service?: RegExp;
  /** Those of them that anyone can register, so that being on the service says nothing of whose they are. */
  tenants?: RegExp;
  /** Matches the tokens that are taken to be the public service's, unless a host is named. */
  serviceTokens?: RegExp;
  /** Says why a token that the user may have meant for this host is not among `variables`. */
  passedOver?: string;
  /** A sentence to follow the advice to set a token. */
  hint?: string;
}

/** The token to send, if any, and why one that is set was held back. */
export interface TokenChoice {
  token: string | null;
  /** The variable that held it, or the one to set. */
  variable: string;
  withheld: string | null;
  hint?: string;
}

/** The first of these variables that is set, with its value trimmed. */
export function firstSet(
  names: readonly string[],
  variables: PullOptions["variables"] = {},
): { name: string; value: string } | undefined {
  return names
    .map((name) => ({ name, value: variables[name]?.trim() ?? "" }))
    .find(({ value }) => value);
}

/** Decides whether the user's token may go to the project's host. */
export function chooseToken(
  rule: TokenRule,
  address: URL,
  { variables, trustAddress = true }: Pick<PullOptions, "variables" | "trustAddress">,
): TokenChoice {
  const found = firstSet(rule.variables, variables);
  const { hint, passedOver = null } = rule;
  if (!found) return { token: null, variable: rule.variables[0], withheld: passedOver, hint };
  const { name, value } = found;
  const withhold = (reason: string): TokenChoice => ({
    token: null,
    variable: name,
    withheld: `${name} was not sent, because ${reason}`,
  });

  if (address.protocol === "http:" && !isLoopback(address))
    return withhold("plain HTTP would show it to the network. Use the https:// address.");
  const named = firstSet(rule.hostVariables, variables);
  const remedy = `If it is for ${address.host}, set ${rule.hostVariables[0]}=${address.host}.`;
  if (named) {
    if (!isNamedBy(named.value, address))
      return withhold(`${named.name} names another host. ${remedy}`);
  } else {
    const isService = rule.service?.test(address.hostname);
    if (!trustAddress && (!isService || rule.tenants?.test(address.hostname)))
      return withhold(`you did not give this address yourself. ${remedy}`);
    if (!isService && rule.serviceTokens?.test(value) && !isLoopback(address))
      return withhold(`it may be meant for the tracker's public service. ${remedy}`);
  }
  // fetch would refuse it with a message that quotes it.
  if (/[^ -~]/.test(value))
    throw new InputError(
      name,
      "It holds a line break or another character that no token has.",
      "Copy the token into it again.",
    );
  return { token: value, variable: name, withheld: null };
}

/** A name with no port stands for every port of its host. */
function isNamedBy(name: string, address: URL): boolean {
  const named = parseAddress(name);
  return named?.hostname === address.hostname && (!named.port || named.port === address.port);
}
