import { type Command, Option } from "commander";
import { bundled } from "../io/files";
import { toWhole } from "../options/parsers";
import { respond } from "../print/respond";
import { page, paragraph, warningSection } from "../print/text";
import { isProjectFile, loadProject, PROJECT_FILE } from "../project/project-file";
import { projectState } from "../project/project-state";

export function webCommand(command: Command): void {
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
    .action(async (given: string | undefined, flags: { json?: boolean; port?: number }) => {
      const path = given ?? (isProjectFile(PROJECT_FILE) ? PROJECT_FILE : null);
      // Read at each request, so that reloading the page after a pull shows the new data.
      const read = path === null ? null : async () => projectState(await loadProject(path));
      const warnings = (await read?.())?.warnings ?? [];
      const { serve } = await import("../io/serve");
      const url = await serve(
        bundled("site.json"),
        flags.port,
        read && (async () => (await read()).state),
      );
      const start = path ? `It starts with ${path}. ` : "";
      const note = paragraph(`${start}Your data stays on this machine. Ctrl+C stops the server.`);
      const forPeople = page(`Shipwhen is at ${url}\n${note}`, warningSection(warnings));
      respond(flags, { warnings, url, project: path }, forPeople);
    });
}
