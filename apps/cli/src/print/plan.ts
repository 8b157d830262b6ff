import { basename } from "node:path";
import type { Plan } from "@shipwhen/planner";
import {
  assumptionTable,
  backlogTable,
  type Card,
  describeCard,
  describeCertainty,
  describeEvidence,
  describeInfeasible,
  mappingTable,
  policyTable,
  standingsTable,
  terms,
  warningsBesideAdvice,
} from "@shipwhen/planner/wording";
import type { Opened } from "../study/open-study";
import { findingsBlock, nextBlock } from "./advice";
import { printCard } from "./card";
import { readingLine } from "./reading";
import {
  type Block,
  bullet,
  indented,
  listing,
  page,
  paragraph,
  section,
  table,
  warningSection,
} from "./text";

/** With its footer, that is under 190 words. */
const ONE_SCREEN = { words: 172, tickets: 3, title: 44 };

/** A history gets its card, and all else on request. A scenario is its tables. */
export function printPlan(plan: Plan, opened: Opened, hasDetails = false): string {
  const isDetailed = (hasDetails || !plan.advice) && !plan.advice?.missing.includes("version");
  const warnings = warningsBesideAdvice(plan).filter(
    ({ code }) => !isDetailed || code !== "placeholders",
  );
  const card = describeCard(plan, isDetailed ? {} : ONE_SCREEN);
  if (!isDetailed)
    return page(printCard(card, false), footerOf(card, opened), warningSection(warnings));
  return page(
    printCard(card, true),
    findingsBlock(plan),
    ...details(plan, opened),
    warningSection(warnings),
    plan.placeholders.length > 0 && placeholderSection(plan),
    nextBlock(plan, opened),
  );
}

function footerOf({ source, status }: Card, opened: Opened): string {
  if (!status) return paragraph(readingLine(opened));
  const name = opened.file === "-" ? "standard input" : basename(opened.file);
  return `${paragraph(`Read ${name}: ${source}.`)}\nBrackets are 90% ranges. More: --details`;
}

function details(plan: Plan, opened: Opened): Block[] {
  const { advice, evidence } = plan;
  const [policies, mapping] = [policyTable(plan), mappingTable(plan)];
  const certainty = describeCertainty(plan).map(({ label, text }) => [label, text]);
  const backlog = evidence?.backlog;
  const blocks = [
    section("Policies", [policies && table(policies), ...describeInfeasible(plan).map(indented)]),
    section(plan.uncertainty ? "How sure (90% ranges)" : "Room to move", [listing(certainty)]),
    plan.standings && section("Against earlier releases", [table(standingsTable(plan.standings))]),
    mapping && section("How your figures map onto the paper's costs", [table(mapping)]),
    evidence &&
      section("Evidence", [readingLine(opened), ...describeEvidence(plan, evidence)].map(indented)),
    backlog &&
      backlog.periods.length > 0 &&
      section("Found against fixed", [table(backlogTable(plan, backlog, 8))]),
  ];
  const shown = blocks.join(" ").replace(/\s+/g, " ").toLowerCase();
  const used = advice
    ? Object.entries(terms).filter(([term]) => shown.includes(term.toLowerCase()))
    : [];
  return [
    ...blocks,
    section(
      "Terms",
      used.map(([term, meaning]) => bullet(`${term}: ${meaning}`)),
    ),
  ];
}

function placeholderSection(plan: Plan): string {
  const rows = assumptionTable(plan, plan.placeholders).rows.map(([label, field, , value]) => [
    label,
    field,
    value,
  ]);
  return section("Placeholders: assumed, and not your figures", [
    listing(rows),
    indented("Set one with --set FIELD=VALUE, or in a file of assumptions (--with)."),
  ]);
}

/** Why a question about the plan has no answer. */
export function inPlaceOf(purpose: string, plan: Plan, opened: Opened): string {
  return page(
    plan.stream
      ? paragraph(`A stream of reports gives no cheapest date, so there is no plan ${purpose}.`)
      : `There is no dated plan ${purpose} yet.`,
    printPlan(plan, opened),
  );
}
