import { parse } from "node:path";
import { type Command, Option } from "commander";
import { print, task } from "../io/terminal";
import { checkOutput, writeOutput } from "../io/write-output";
import { type Flags, fileCommand } from "../options/file-command";
import { respond, wrote } from "../print/respond";
import { inputsOf, withStudy } from "../study/open-study";

export function reportCommand(command: Command): void {
  fileCommand(command, "write the plan as one self-contained HTML page", "plan", [
    new Option("-o, --output <file>", "where to write it").default("report.html"),
  ]).action((file: string, flags: Flags & { output: string }) => {
    checkOutput(flags.output, inputsOf(file, flags));
    return withStudy(
      file,
      { ...flags, json: false },
      async ({ study, reading, assumptions, inputs }) => {
        const analysis = await study.analyze(task);
        const { renderReport } = await import("@shipwhen/report");
        const html = renderReport(analysis, {
          title: assumptions.name ?? (file === "-" ? undefined : parse(file).name),
          reading,
        });
        if (flags.output === "-") return print(html);
        writeOutput(flags.output, html, inputs);
        const { answer, warnings } = analysis.plan;
        respond(flags, { warnings, files: [flags.output] }, wrote([flags.output], `${answer} `));
      },
    );
  });
}
