import { existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { InputError } from "@shipwhen/data";
import { type Command, Option } from "commander";
import { task } from "../io/progress";
import { bundled, fileError } from "../io/read-input";
import { print } from "../io/standard-output";
import { checkOutput, writeOutput } from "../io/write-output";
import { inputsOf, withStudy } from "../open-study";
import { type Flags, fileCommand, toWhole } from "../options";
import { toJson } from "../print/safe";
import { paragraph } from "../print/text";

function announceFiles(files: string[], flags: Flags, lead = "", warnings: unknown[] = []): void {
  print(
    flags.json
      ? toJson({ version: 1, warnings, files })
      : paragraph(`${lead}Wrote ${files.join(", ")}.`),
  );
}

export function addSharing(program: Command): void {
  fileCommand(program, "report", "write the plan as one self-contained HTML page", "plan", [
    new Option("-o, --output <file>", "where to write it").default("report.html"),
  ]).action((file: string, flags: Flags & { output: string }) => {
    checkOutput(flags.output, inputsOf(file, flags));
    return withStudy(file, flags, async ({ study, reading, assumptions, inputs }) => {
      const analysis = await study.analyze(task);
      const [{ renderReport }, { parseHTML }] = await Promise.all([
        import("@shipwhen/report"),
        import("linkedom"),
      ]);
      const html = renderReport(analysis, {
        document: parseHTML("<html></html>").document,
        title: assumptions.name ?? (file === "-" ? undefined : basename(file)),
        reading,
      });
      if (flags.output === "-") return print(html);
      writeOutput(flags.output, html, inputs);
      announceFiles([flags.output], flags, `${analysis.plan.answer} `, analysis.plan.warnings);
    });
  });

  program
    .command("web")
    .description("serve the web app on this machine only")
    .addOption(
      new Option(
        "--port <number>",
        "the port, or 0 for any free one (default: 4173, if free)",
      ).argParser(toWhole),
    )
    .option("--json", "print one JSON object")
    .action(async (flags: Flags & { port?: number }) => {
      const { serve } = await import("../io/serve");
      const url = await serve(bundled("site.json"), flags.port);
      print(
        flags.json
          ? toJson({ version: 1, warnings: [], url })
          : `Shipwhen is at ${url}\nYour data stays in the browser. Ctrl+C stops the server.`,
      );
    });

  program
    .command("examples")
    .description("copy the example files into a folder")
    .argument("[folder]", "where to put them", "examples")
    .option("--json", "print one JSON object")
    .action((folder: string, flags: Flags) => {
      const names = readdirSync(bundled("examples"));
      const taken = names.map((name) => join(folder, name)).find((path) => existsSync(path));
      if (taken) throw new InputError(taken, "It already exists.", "Give another folder.");
      try {
        mkdirSync(folder, { recursive: true });
      } catch (error) {
        throw fileError(folder, error, "written");
      }
      for (const name of names)
        writeOutput(join(folder, name), readFileSync(bundled(`examples/${name}`)), []);
      announceFiles(
        names.map((name) => join(folder, name)),
        flags,
      );
    });
}
