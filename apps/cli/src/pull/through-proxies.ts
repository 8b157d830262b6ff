import type { PullOptions } from "@shipwhen/pull";
import { Agent, EnvHttpProxyAgent, fetch } from "undici";

/** A way to make requests, to be closed after the last. */
export interface Network {
  fetch: PullOptions["fetch"];
  close(): Promise<unknown>;
}

/** The proxy variables' values. Each is "" where it is not set. */
interface Proxies {
  httpProxy: string;
  httpsProxy: string;
  noProxy: string;
}

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;
const isLoopback = (url: string): boolean => LOOPBACK.test(new URL(url).hostname);

/** A network that goes through proxies. It has a file of its own because undici is slow to load. */
export function throughProxies(proxies: Proxies): Network {
  // Many proxies allow a tunnel only to port 443, so plain HTTP is asked for by its whole address.
  const proxied = new EnvHttpProxyAgent({ ...proxies, proxyTunnel: false });
  const direct = new Agent();
  return {
    fetch(url, init) {
      const proxy = (url.startsWith("https:") && proxies.httpsProxy) || proxies.httpProxy;
      // A token may go to loopback over plain HTTP, so that request must never leave this machine.
      const isDirect = !proxy || (isLoopback(url) && !isLoopback(proxy));
      const response = fetch(url, { ...(init as object), dispatcher: isDirect ? direct : proxied });
      return response as Promise<unknown> as Promise<Response>;
    },
    close: () => Promise.all([proxied.destroy(), direct.destroy()]),
  };
}
