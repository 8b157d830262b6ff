import { delimiter, isAbsolute, join } from "node:path";
import { statsOf } from "./files";

/**
 * A program's full path, from the search path alone. Given a bare name, Windows would look in the
 * current folder first, and so run a file that came with someone's repository.
 */
export function findProgram(
  name: string,
  searchPath = process.env.PATH ?? "",
  isWindows = process.platform === "win32",
): string | undefined {
  return (
    searchPath
      .split(delimiter)
      .map((folder) => folder.replace(/^"(.*)"$/, "$1"))
      // A package manager puts a project's own programs on the path.
      .filter((folder) => isAbsolute(folder) && !/[\\/]node_modules[\\/]/.test(folder))
      .map((folder) => join(folder, isWindows ? `${name}.exe` : name))
      .find((path) => {
        const stats = statsOf(path);
        return stats?.isFile() && (isWindows || (stats.mode & 0o111n) !== 0n);
      })
  );
}
