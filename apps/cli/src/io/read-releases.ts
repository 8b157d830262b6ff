import { InputError, type InputFile } from "@shipwhen/data";
import { isFolder } from "./files";
import { findProgram } from "./find-program";
import { readInput } from "./read-input";

/** A tag's own date, or its commit's where it has none. */
const TAG_FORMAT = "--format=%(creatordate:short) (tag: %(refname:strip=2))";
const UNSHALLOW = 'Run "git fetch --unshallow --tags", or in GitHub Actions set fetch-depth: 0.';
const INSTEAD = "Or give a file with the header version,date.";

/** A file of release dates, or the tags of the git repository that a folder is in. */
export async function readReleases(path: string): Promise<InputFile> {
  if (!isFolder(path)) return readInput(path);
  const place = `The folder "${path}"`;
  const tags = git(path, place, "for-each-ref", TAG_FORMAT, "refs/tags");
  const isShallow = git(path, place, "rev-parse", "--is-shallow-repository").trim() === "true";
  if (!/tag: \S*\d/.test(tags))
    throw new InputError(
      place,
      isShallow
        ? "Its repository is a shallow clone, and has no tag that names a version."
        : "Its repository has no tag that names a version.",
      [isShallow ? UNSHALLOW : 'Run "git fetch --tags" if they were not fetched.', INSTEAD],
    );
  // That is how git's own log marks where a shallow clone ends.
  return { name: `git's tags in "${path}"`, content: isShallow ? `${tags}(grafted)\n` : tags };
}

function git(folder: string, place: string, ...words: string[]): string {
  const refusal = (cause: string, remedy: string): InputError =>
    new InputError(place, `git could not list its tags (${cause}).`, [remedy, INSTEAD]);
  const program = findProgram("git");
  if (!program) throw refusal("it is not on the PATH", "Install git.");
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  const { status, stdout, stderr, error } = spawnSync(program, ["-C", folder, ...words], {
    encoding: "utf8",
    maxBuffer: 50_000_000,
    timeout: 60_000,
  });
  if (error) throw refusal(error.message, "Check that git runs there.");
  if (status !== 0) throw refusal(stderr.split("\n")[0], "Name a folder in a git repository.");
  return stdout;
}
