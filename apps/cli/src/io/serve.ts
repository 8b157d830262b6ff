import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import { InputError } from "@shipwhen/data";
import { inFlags } from "./flags";

const LOOPBACK = "127.0.0.1";
// The browser keeps saved work by address, so the port should be the same from one day to the next.
const USUAL_PORT = 4173;
const TEXT = "text/plain; charset=utf-8";
const SAFE = { "x-content-type-options": "nosniff", "cross-origin-resource-policy": "same-origin" };
const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".svg": "image/svg+xml",
};

/** Another name that leads here is a foreign site's, which could then read the project. */
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;

async function sendProject(response: ServerResponse, read: () => Promise<object>): Promise<void> {
  const headers = { ...SAFE, "cache-control": "no-store" };
  try {
    const body = JSON.stringify(await read());
    response.writeHead(200, { ...headers, "content-type": "application/json" }).end(body);
  } catch (error) {
    const message = error instanceof InputError ? inFlags(error) : "The project can't be read.";
    response.writeHead(500, { ...headers, "content-type": TEXT }).end(`${message}\n`);
  }
}

/** Serves a site, given as a JSON list of paths and texts, and any project, on loopback. Returns its address. */
export async function serve(
  site: string,
  port: number | undefined,
  readProject: (() => Promise<object>) | null,
): Promise<string> {
  const files = new Map<string, string>(JSON.parse(readFileSync(site, "utf8")));
  const server = createServer((request, response) => {
    const path = (request.url ?? "").split("?")[0].replace(/^\/$/, "/index.html");
    const headers = {
      "content-type": TYPES[extname(path)] ?? TEXT,
      ...SAFE,
      "cache-control": "no-cache",
    };
    if (!LOOPBACK_HOST.test(request.headers.host ?? ""))
      response
        .writeHead(403, { "content-type": TEXT })
        .end(`Open this at ${LOOPBACK} or localhost.\n`);
    else if (!["GET", "HEAD"].includes(request.method ?? ""))
      response.writeHead(405, { allow: "GET, HEAD" }).end();
    else if (path === "/project.json" && readProject) void sendProject(response, readProject);
    else if (files.has(path)) response.writeHead(200, headers).end(files.get(path));
    else response.writeHead(404, { "content-type": TEXT }).end("Not found\n");
  });

  for (const candidate of port === undefined ? [USUAL_PORT, 0] : [port]) {
    try {
      await once(server.listen(candidate, LOOPBACK), "listening");
      return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
    } catch {
      // Try the next, or say so below.
    }
  }
  throw new InputError(
    "--port",
    `Port ${port ?? USUAL_PORT} is in use or can't be opened.`,
    "Choose another, or use --port 0 for any free one.",
  );
}
