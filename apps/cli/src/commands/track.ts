import {
  describeTrack,
  describeTrackTable,
  trackHeading,
  trackTable,
} from "@shipwhen/planner/wording";
import { Option } from "commander";
import { task } from "../io/terminal";
import { toWhole } from "../options/parsers";
import { askForFigures, labelled } from "../print/advice";
import { closing } from "../print/reading";
import { headline, indented, page, section, table } from "../print/text";
import { question } from "./question";

export const trackCommand = question({
  description: "show how the status moved from week to week, and why",
  scope: "plan",
  options: [
    new Option("--steps <count>", "how many weeks to show, counting now (default: 8)").argParser(
      toWhole,
    ),
  ],
  ask: ({ study }, { steps }: { steps?: number }) => study.track({ ...task, steps }),
  forPeople(track, opened) {
    const lead = headline(track.answer);
    if (track.missing.includes("version")) return page(lead, closing(opened, track.warnings));
    return page(
      lead,
      section(trackHeading(track), describeTrack(track).slice(1).map(labelled)),
      section("Step by step", [table(trackTable(track))]),
      describeTrackTable(track).map(indented).join("\n"),
      closing(opened, track.warnings),
      track.steps.at(-1)?.summary?.status === "unknown" && askForFigures(track.missing, opened),
    );
  },
});
