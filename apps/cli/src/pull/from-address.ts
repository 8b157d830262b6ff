import { createHash } from "node:crypto";
import { mkdirSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { isAbsolute, join } from "node:path";
import {
  createWarning,
  formatDate,
  InputError,
  readHistory,
  streamOf,
  type Warning,
} from "@shipwhen/data";
import { identifyProject, type PullFile, type PullResult } from "@shipwhen/pull";
import type { Command } from "commander";
import { attempt } from "../io/files";
import { readInput } from "../io/read-input";
import type { Flags } from "../options/file-command";
import { CHOICES } from "../options/pulling";
import { readOptionsOf } from "../study/open-file";
import { pullToFile } from "./pull-to-file";
import { showNotice } from "./show-progress";

/** What a project that starts from an address keeps its tickets in. */
const PROJECT_SOURCE = "tickets.json";

/** Where this user's programs keep what they can fetch again. */
export function cacheFolder(
  platform: string,
  { XDG_CACHE_HOME = "", LOCALAPPDATA = "" }: Record<string, string | undefined>,
  home: string,
): string {
  if (isAbsolute(XDG_CACHE_HOME)) return join(XDG_CACHE_HOME, "shipwhen");
  if (platform === "win32")
    return join(LOCALAPPDATA || join(home, "AppData", "Local"), "shipwhen", "Cache");
  return join(home, platform === "darwin" ? "Library/Caches" : ".cache", "shipwhen");
}

/** One file for each project, in a folder that only the user may read. */
function cacheFile(url: string): string {
  const folder = cacheFolder(process.platform, process.env, homedir());
  attempt(folder, "written", () => mkdirSync(folder, { recursive: true, mode: 0o700 }));
  const plain = url.toLowerCase().replace(/^https?:\/\//, "");
  const digest = createHash("sha256").update(plain).digest("hex").slice(0, 12);
  return join(folder, `${plain.replace(/[^a-z\d]+/g, "-").slice(-60)}-${digest}.json`);
}

/** The user has never seen this file and it can all be fetched again, so damage to it is no error. */
async function pullToCache(
  target: Parameters<typeof pullToFile>[0],
  flags: Record<string, unknown>,
): Promise<PullResult> {
  try {
    return await pullToFile(target, flags);
  } catch (error) {
    const code = error instanceof InputError ? error.code : null;
    if (code !== "damaged-pull" && code !== "other-file") throw error;
    const { output } = target;
    showNotice(createWarning("cache-damaged", `${output} can't be read, so it is fetched again.`));
    attempt(output, "written", () => rmSync(output));
    return pullToFile(target, flags);
  }
}

/**
 * Pulls the project at an address for a command that reads a file, and gives that file's path and
 * the project's plain address. What the user should know is left in the flag `pullWarnings`.
 */
export async function fromAddress(
  address: string,
  command: Command,
): Promise<{ path: string; url: string }> {
  const flags: Flags = command.opts();
  const { url } = identifyProject({ url: address, tracker: flags.tracker as string | undefined });
  const output = flags.project ? PROJECT_SOURCE : cacheFile(url);
  // A file that the user never sees must not remember the last command's way of reading it.
  const afresh = flags.project ? {} : Object.fromEntries(CHOICES.map((name) => [name, []]));
  const target = { url: address, output, isTyped: true };
  const pull = flags.project ? pullToFile : pullToCache;
  const { file, warnings } = await pull(target, { ...afresh, ...flags });
  const since = file.choices?.fetchSince;
  const cut = since ? ` Later commands also leave out those created before ${since}.` : "";
  const undo = since ? [{ aim: "undo that", option: "fetchSince", value: "all" }] : [];
  showNotice(createWarning("pulled", `The tickets of ${url} are kept in ${output}.${cut}`, undo));
  const asksOfOne = flags.scope !== "read" && flags.scope !== "backtest";
  const isAlone = command.processedArgs.flat().length === 1;
  if (asksOfOne && isAlone && flags.version === undefined)
    warnings.push(...(await chooseVersion(file, output, command)));
  command.setOptionValue("pullWarnings", [...(flags.pullWarnings ?? []), ...warnings]);
  return { path: output, url };
}

/** Where tickets name the version that they affect, takes the next planned one, or else the latest. */
async function chooseVersion(file: PullFile, path: string, command: Command): Promise<Warning[]> {
  const options = await readOptionsOf(command.opts());
  const { history, available } = await readHistory(await readInput(path), options);
  // A stream finds its own release, and a fix version says nothing of where a bug was found.
  if (streamOf(history) || !("time" in history) || history.tally?.isByFixVersion) return [];
  const { versions = [] } = available;
  const today = options.until ?? file.pulledAt.slice(0, 10);
  const dated = versions.filter(({ date }) => date !== null);
  const next = dated.find(({ date }) => (date ?? "") >= today);
  const chosen = next ?? dated.at(-1) ?? versions.at(-1);
  if (!chosen) return [];
  command.setOptionValue("version", [chosen.name]);
  const why = next?.date
    ? `the next planned release, on ${formatDate(next.date)}`
    : "the latest, as none is planned";
  return [
    createWarning("version-chosen", `This is about version ${chosen.name}, ${why}.`, [
      { aim: "ask about another version", option: "version" },
    ]),
  ];
}
