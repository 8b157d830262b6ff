import type { PulledTicket } from "../basics/types";
import { UNAVAILABLE, unless } from "../http/refusal";
import type { ProjectReader, Version } from "../trackers/tracker";
import type { PullFile } from "./pull-file";

/** A release this long before the last pull is taken to keep its date. */
const SETTLED_MS = 90 * 86_400_000;

/** A tracker's versions and its published releases. */
export interface Versions {
  versions: Version[];
  published: Version[];
  knownVersions: string[];
  /** Whether the tracker gave both lists. */
  isListed: boolean;
}

/** Where the tracker won't list some, those of the last pull stand in. */
export async function readVersions(reader: ProjectReader, old: PullFile | null): Promise<Versions> {
  const closed = reader.hidesVersions ? [401, ...UNAVAILABLE] : UNAVAILABLE;
  const versions = await unless(closed, reader.versions());
  const published = reader.published ? await unless(closed, reader.published()) : [];
  const saved = (old?.releases ?? []).map(({ version, date }) => ({ name: version, date }));
  const names = versions && [...new Set(versions.flatMap(({ name }) => name ?? []))].sort();
  const knownVersions = names ?? old?.knownVersions ?? [];
  return {
    versions: versions ?? saved,
    published: published ?? saved.filter(({ name }) => !knownVersions.includes(name)),
    knownVersions,
    isListed: Boolean(versions && published),
  };
}

/** Adds the versions that tickets name and the list lacks, where the tracker has another way to them. */
export async function withNamedVersions(
  reader: ProjectReader,
  read: Versions,
  tickets: readonly PulledTicket[],
  lastPull = "",
): Promise<Versions> {
  const versions = new Map(read.versions.map((version) => [version.name, version]));
  for (const name of new Set(tickets.flatMap(({ fixVersions }) => fixVersions))) {
    const age = Date.parse(lastPull) - Date.parse(versions.get(name)?.date ?? "");
    const isKnown = age > SETTLED_MS || (read.isListed && versions.has(name));
    const version = isKnown ? null : await reader.versionNamed?.(name);
    if (version) versions.set(name, version);
  }
  return { ...read, versions: [...versions.values()] };
}
