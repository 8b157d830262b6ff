import { InputError, type InputFile } from "@shipwhen/data";
import { isFolder } from "./files";
import { readInput } from "./read-input";

/** A tag's own date, or its commit's where it has none. */
const TAG_FORMAT = "--format=%(creatordate:short) (tag: %(refname:strip=2))";
const INSTEAD = "Or give a file with the header version,date.";

/** A file of release dates, or the tags of the git repository that a folder is in. */
export async function readReleases(path: string): Promise<InputFile> {
  if (!isFolder(path)) return readInput(path);
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  const { status, stdout, stderr, error } = spawnSync(
    "git",
    ["-C", path, "for-each-ref", TAG_FORMAT, "refs/tags"],
    { encoding: "utf8", maxBuffer: 50_000_000, timeout: 60_000 },
  );
  const place = `The folder "${path}"`;
  if (error)
    throw new InputError(place, `git could not list its tags (${error.message}).`, [
      "Install git.",
      INSTEAD,
    ]);
  if (status !== 0)
    throw new InputError(place, `git could not list its tags (${stderr.split("\n")[0]}).`, [
      "Name a folder in a git repository.",
      INSTEAD,
    ]);
  if (!/tag: \S*\d/.test(stdout))
    throw new InputError(place, "Its repository has no tag that names a version.", [
      'A shallow clone has none until you run "git fetch --tags".',
      INSTEAD,
    ]);
  return { name: `git's tags in "${path}"`, content: stdout };
}
