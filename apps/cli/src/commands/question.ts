import type { GroupsInput, Result } from "@shipwhen/planner";
import { type Command, Option } from "commander";
import { type Flags, fileCommand } from "../options/file-command";
import { type Opened, withStudy } from "../study/open-study";
import { answer, type Forms } from "./answer";

type Reply = Forms & { result: Result };

interface Question<Own> {
  description: string;
  scope: Parameters<typeof fileCommand>[2];
  options?(): Option[];
  /** Text to end its help with. */
  examples?: string;
  hasCsv?: boolean;
  /** What to ask of each group. With this, the command takes --by and further files. */
  ofGroups?(flags: Flags & Own): Pick<GroupsInput, "question" | "forecast">;
  ask(opened: Opened, flags: Flags & Own): Reply | Promise<Reply>;
}

/** A command that puts one question to a study. `Own` holds the values of its own options. */
export function question<Own>(spec: Question<Own>): (command: Command) => void {
  const { description, scope, options, examples, hasCsv, ofGroups, ask } = spec;
  return (command) => {
    const own = options?.() ?? [];
    if (ofGroups)
      own.push(
        new Option(
          "--by <column>",
          "answer for each component, team or severity, in one ranked table",
        ),
      );
    if (hasCsv) own.push(new Option("--csv [file]", "write CSV to a file, or to standard output"));
    fileCommand(command, description, scope, own);
    if (examples) command.addHelpText("after", examples);
    if (ofGroups)
      command.argument("[more...]", "further fault histories, to rank beside the first");

    command.action(async () => {
      const [[file, more], flags] = [command.processedArgs, command.opts<Flags & Own>()];
      if (ofGroups && (more.length > 0 || flags.by !== undefined))
        return (await import("./by-group")).answerByGroup(ofGroups(flags), [file, ...more], flags);
      return withStudy(file, flags, async (opened) => {
        const { result, ...forms } = await ask(opened, flags);
        const json = { ...result, input: opened.reading?.summary ?? null };
        await answer({ ...forms, json, warnings: result.warnings }, flags, opened.inputs);
      });
    });
  };
}
