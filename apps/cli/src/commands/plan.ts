import { toMarkdown } from "@shipwhen/planner/wording";
import { Option } from "commander";
import { task } from "../io/terminal";
import { printPlan } from "../print/plan";
import { question } from "./question";

export const define = question({
  description: "say when to release and when to stop testing",
  scope: "plan",
  options: () => [
    new Option("--details", "add the tables behind the advice"),
    new Option("--markdown", "print the advice for a CI summary or a chat").conflicts([
      "json",
      "csv",
      "details",
    ]),
  ],
  hasCsv: true,
  ofGroups: () => ({ question: "plan" }),
  async ask(opened, { details, markdown, json, csv }) {
    const { study, reading } = opened;
    // The advice alone shows none of the ranges, which take as long as all the rest.
    const showsRanges = !reading || Boolean(details || json || csv);
    const plan = await study.plan({ ...task, ranges: showsRanges, review: true });
    const track = markdown && reading ? await study.track({ ...task, steps: 2 }) : null;
    return {
      result: plan,
      forPeople: () =>
        markdown ? toMarkdown(plan, track) : printPlan(plan, opened, Boolean(details)),
      toCsv: ({ planCsv }) => planCsv(plan),
      isNo: plan.status !== "ok",
    };
  },
});
