import { type Command, Option } from "commander";
import { bundled } from "../io/read-input";
import { toJson } from "../io/safe";
import { serve } from "../io/serve";
import { print } from "../io/standard-output";
import type { Flags } from "../options/file-command";
import { toWhole } from "../options/parsers";
import { page, paragraph, warningSection } from "../print/text";
import { isProjectFile, loadProject, PROJECT_FILE } from "../project/load-project";
import { projectState } from "../project/project-state";

export function define(command: Command): void {
  command
    .description("serve the web app on this machine only")
    .argument("[project]", `a project file to start with (default: ${PROJECT_FILE}, if it is here)`)
    .addOption(
      new Option(
        "--port <number>",
        "the port, or 0 for any free one (default: 4173, if free)",
      ).argParser(toWhole),
    )
    .option("--json", "print one JSON object")
    .action(async (given: string | undefined, flags: Flags & { port?: number }) => {
      const path = given ?? (isProjectFile(PROJECT_FILE) ? PROJECT_FILE : null);
      // Read at each request, so that reloading the page after a pull shows the new data.
      const read = path === null ? null : async () => projectState(await loadProject(path));
      const warnings = (await read?.())?.warnings ?? [];
      const url = await serve(
        bundled("site.json"),
        flags.port,
        read && (async () => (await read()).state),
      );
      print(
        flags.json
          ? toJson({ version: 1, warnings, url, project: path })
          : page(
              `Shipwhen is at ${url}\n${paragraph(`${path ? `It starts with ${path}. ` : ""}Your data stays on this machine. Ctrl+C stops the server.`)}`,
              warningSection(warnings),
            ),
      );
    });
}
