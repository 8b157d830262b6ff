import type { GroupsInput, Result } from "@shipwhen/planner";
import { type Command, Option } from "commander";
import { type Flags, fileCommand } from "../options/file-command";
import { type Opened, withStudy } from "../study/open-study";
import { answer, type CsvWriters } from "./answer";

/** `Own` holds the values of the command's own options. */
interface Question<Own, Answer> {
  description: string;
  scope: Parameters<typeof fileCommand>[2];
  options?: Option[];
  /** Text to end its help with. */
  examples?: string;
  /** What to ask of each group. With this, the command takes --by and further files. */
  ofGroups?(flags: Flags & Own): Pick<GroupsInput, "question" | "forecast">;
  ask(opened: Opened, flags: Flags & Own): Answer | Promise<Answer>;
  forPeople(answer: Answer, opened: Opened, flags: Flags & Own): string | Promise<string>;
  /** With this, the command takes --csv. */
  toCsv?(answer: Answer, writers: CsvWriters): string;
  /** Whether to exit with the code for "the answer is no". */
  isNo?(answer: Answer, opened: Opened): boolean | Promise<boolean>;
}

/** A command that puts one question to a study. */
export function question<Own, Answer extends Result>(
  spec: Question<Own, Answer>,
): (command: Command) => void {
  const {
    description,
    scope,
    options = [],
    examples,
    ofGroups,
    ask,
    forPeople,
    toCsv,
    isNo,
  } = spec;
  return (command) => {
    const own = [...options];
    if (ofGroups)
      own.push(
        new Option(
          "--by <column>",
          "answer for each component, team or severity, in one ranked table",
        ),
      );
    if (toCsv) own.push(new Option("--csv [file]", "write CSV to a file, or to standard output"));
    fileCommand(command, description, scope, own);
    if (examples) command.addHelpText("after", examples);
    if (ofGroups) command.argument("[more...]", "further bug histories, to rank beside the first");

    command.action(async () => {
      const [[file, more], flags] = [command.processedArgs, command.opts<Flags & Own>()];
      if (ofGroups && (more.length > 0 || flags.by !== undefined))
        return (await import("./by-group")).answerByGroup(ofGroups(flags), [file, ...more], flags);
      return withStudy(file, flags, async (opened) => {
        const result = await ask(opened, flags);
        await answer(flags, opened.inputs, {
          json: { ...result, input: opened.reading?.summary ?? null },
          warnings: result.warnings,
          forPeople: () => forPeople(result, opened, flags),
          toCsv: toCsv && ((writers) => toCsv(result, writers)),
          isNo: await isNo?.(result, opened),
        });
      });
    });
  };
}
