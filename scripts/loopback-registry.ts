import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";

/** What a registry holds of one package. */
interface Packument {
  name: string;
  "dist-tags": Record<string, string>;
  versions: Record<string, object>;
}

interface Upload extends Packument {
  _attachments: Record<string, { data: string }>;
}

export interface Registry {
  url: string;
  /** Each upload so far, as `name@version`. */
  uploads: string[];
  /** Lists a version as published already, with no tarball. */
  list(name: string, version: string): void;
  close(): void;
}

/** As much of an npm registry as publishing and installing need. It is in memory, and has no uplink. */
export async function startRegistry(): Promise<Registry> {
  const packuments = new Map<string, Packument>();
  const tarballs = new Map<string, Buffer>();
  const uploads: string[] = [];

  function add({ name, versions, "dist-tags": tags }: Packument): void {
    const earlier = packuments.get(name)?.versions;
    packuments.set(name, { name, "dist-tags": tags, versions: { ...earlier, ...versions } });
  }

  async function reply(request: IncomingMessage): Promise<[status: number, body: string | Buffer]> {
    const path = decodeURIComponent(request.url ?? "").slice(1);
    if (request.method !== "PUT") {
      const body = tarballs.get(path) ?? JSON.stringify(packuments.get(path));
      return body ? [200, body] : [404, '{ "error": "Not found" }'];
    }
    const upload = (await json(request)) as Upload;
    const [version] = Object.keys(upload.versions);
    if (packuments.get(path)?.versions[version]) return [403, '{ "error": "Already published" }'];
    for (const [file, { data }] of Object.entries(upload._attachments))
      tarballs.set(`${path}/-/${file}`, Buffer.from(data, "base64"));
    add(upload);
    uploads.push(`${path}@${version}`);
    return [201, "{}"];
  }

  const server = createServer(async (request, response) => {
    const [status, body] = await reply(request);
    response.writeHead(status).end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  return {
    url,
    uploads,
    list(name, version) {
      const manifest = { name, version, dist: { tarball: `${url}absent.tgz` } };
      add({ name, "dist-tags": { latest: version }, versions: { [version]: manifest } });
    },
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
