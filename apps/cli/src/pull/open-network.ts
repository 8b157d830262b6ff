import { InputError } from "@shipwhen/data";
import type { Network } from "./through-proxies";

type Variables = Readonly<Record<string, string | undefined>>;

/** A `fetch` that honours the proxy variables, which Node 20's own ignores. */
export async function openNetwork(variables: Variables): Promise<Network> {
  const httpProxy = proxyIn("http_proxy", variables);
  const httpsProxy = proxyIn("https_proxy", variables);
  if (!httpProxy && !httpsProxy) return { fetch, close: async () => {} };
  const { throughProxies } = await import("./through-proxies");
  const noProxy = variables.no_proxy || variables.NO_PROXY || "";
  return throughProxies({ httpProxy, httpsProxy, noProxy });
}

/** The proxy's address, from the variable in either letter case, or "" for none. */
function proxyIn(lowerCase: string, variables: Variables): string {
  const name = variables[lowerCase]?.trim() ? lowerCase : lowerCase.toUpperCase();
  const value = variables[name]?.trim();
  if (!value) return "";
  const address = value.includes("://") ? value : `http://${value}`;
  if (/^https?:/i.test(address) && URL.canParse(address) && !/%(?![\da-f]{2})/i.test(address))
    return address;
  // It is not quoted, as it may hold a password.
  throw new InputError(
    name,
    "It is not the address of an HTTP proxy.",
    "Write it as http://HOST:PORT or http://USER:PASSWORD@HOST:PORT, with the password percent-encoded.",
  );
}
