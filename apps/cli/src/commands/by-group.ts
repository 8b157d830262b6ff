import { InputError } from "@shipwhen/data";
import { type GroupsInput, rankGroups } from "@shipwhen/planner";
import { describeGroups, groupTable, warningsOfGroups } from "@shipwhen/planner/wording";
import { task } from "../io/terminal";
import type { Flags } from "../options/file-command";
import { headline, page, paragraph, table, warningSection } from "../print/text";
import { openGroups } from "../study/open-groups";
import { assumptionsFor, inputsOf } from "../study/open-study";
import { answer } from "./answer";

/** Asks a command's question of each group, and prints one ranked table. */
export async function answerByGroup(
  { question, forecast }: Pick<GroupsInput, "question" | "forecast">,
  files: string[],
  flags: Flags,
): Promise<void> {
  const idle = ["details", "markdown"].find((name) => flags[name]);
  if (idle)
    throw new InputError(
      `--${idle}`,
      "It is for one plan, and not for a table of groups.",
      "Leave it out, or take one group at a time with --where COLUMN=VALUE.",
    );
  const { by, groups, severities, warnings } = await openGroups(files, flags);
  const readings = groups.map(({ reading }) => reading);
  const given = await assumptionsFor(files.join(", "), flags, {}, readings);
  const ranking = await rankGroups(
    {
      question,
      severities,
      groups: groups.map(({ name, reading, problem }) => ({
        name,
        problem,
        history: reading?.history ?? null,
        warnings: reading?.warnings,
      })),
      assumptions: given.assumptions,
      forecast,
      seed: flags.seed,
      warnings: [...warnings, ...given.warnings],
    },
    task,
  ).catch((error: unknown) => {
    throw given.placed(error);
  });

  const read =
    by === null
      ? `${files.length} files`
      : `${files[0] === "-" ? "standard input" : files[0]} by "${by}"`;
  const shown = warningsOfGroups(ranking);
  const inputs = files.flatMap((file) => inputsOf(file, flags));
  await answer(flags, inputs, {
    json: { ...ranking, by, input: `Read ${read}.` },
    warnings: shown,
    forPeople: () =>
      page(
        headline(ranking.answer),
        table(groupTable(ranking)),
        [...describeGroups(ranking), `Read ${read}.`].map((text) => paragraph(text)).join("\n"),
        warningSection(shown),
      ),
    toCsv: ({ groupsCsv }) => groupsCsv(ranking),
    isNo: question === "plan" && ranking.groups.every(({ rank }) => rank === null),
  });
}
