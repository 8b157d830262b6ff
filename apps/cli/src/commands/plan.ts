import { toMarkdown } from "@shipwhen/planner/wording";
import { Option } from "commander";
import { task } from "../io/terminal";
import { printPlan } from "../print/plan";
import { question } from "./question";

export const planCommand = question({
  description: "say where the release stands: what is in the way, and whether to wait",
  scope: "plan",
  options: [
    new Option("--details", "add the whole list, and the figures behind the card"),
    new Option("--markdown", "print the card for a CI summary or a chat").conflicts([
      "json",
      "csv",
      "details",
    ]),
  ],
  ofGroups: () => ({ question: "plan" }),
  ask({ study, reading }, { details, json, csv }) {
    // The advice alone shows none of the ranges, which take as long as all the rest.
    const showsRanges = !reading || Boolean(details || json || csv);
    return study.plan({ ...task, ranges: showsRanges, review: true });
  },
  async forPeople(plan, opened, { details, markdown }) {
    if (!markdown) return printPlan(plan, opened, Boolean(details));
    return toMarkdown(plan, opened.reading && (await opened.study.track({ ...task, steps: 2 })));
  },
  toCsv: (plan, { planCsv }) => planCsv(plan),
  isNo: ({ status }) => status !== "ok",
});
