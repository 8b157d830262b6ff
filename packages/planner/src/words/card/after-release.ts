import { counted, formatNumber } from "../../assumptions/format";
import { FEWEST_RELEASES, type Usual } from "../../questions/meeting/usual";
import { aboutFaults, formatRange, stretchAhead, withRange } from "../basics/counts";
import { followedIn } from "../basics/followed";
import { formatOdds } from "../basics/odds";
import { capitalized, present } from "../basics/sentences";
import { describeSettling, isLatestBad } from "./latest-release";
import type { Advised, Said } from "./types";

export const USUAL_LABELS: Record<Usual["verdict"], string> = {
  rougher: "rougher than usual",
  unclear: "unclear",
  "as-usual": "as usual",
};

export function describeAfterRelease(plan: Advised): Said {
  const { advice, sinceRelease, stream } = plan;
  const { usual, earlierReleases, isReleased } = advice;
  if (usual) {
    const counts = earlierReleases.map(({ faults }) => faults);
    const [least, most] = [Math.min(...counts), Math.max(...counts)].map((n) => formatNumber(n));
    const { verdict, expected, typical, chance } = usual;
    const label = expected.high < typical ? "calmer than usual" : USUAL_LABELS[verdict];
    const against = `${aboutFaults(expected.median)} in 13 weeks ${formatRange(expected)}. Usually ${formatNumber(Math.round(typical))}.`;
    return {
      // Its median may be under the usual number, so a word for it would read as a mistake.
      text:
        verdict === "unclear"
          ? `${capitalized(against)} A rough release is ${formatOdds(chance)} likely.`
          : `${capitalized(label)}: ${against}`,
      details: [
        `Your last ${counts.length} had ${least === most ? least : `${least} to ${most}`}.`,
      ],
    };
  }

  const outlook = (plan.stream ? null : followedIn(advice)?.afterRelease) ?? advice.afterRelease;
  const coming = `${aboutFaults(outlook.median, isReleased ? "more bug" : "bug")} in the ${stretchAhead(plan, outlook.within, isReleased)} ${formatRange(outlook)}`;
  if (sinceRelease) {
    const { found, days, expected } = sinceRelease;
    return {
      text: `${counted(found, "bug")} in ${counted(days, "day")}, against a forecast of ${withRange(expected)}.`,
      details: [`Expect ${coming}.`],
    };
  }
  if (stream) {
    const { added, latest } = stream;
    const isOwn = stream.effect === "more" && added && added.median > 0 && !isReleased;
    return {
      text: `${capitalized(coming)}${isOwn ? `, ${formatNumber(added.median)} of them the release's doing` : ""}.`,
      details: present(
        latest &&
          isLatestBad(stream) &&
          `${latest.version ?? "The last release"} is going worse than forecast: ${counted(latest.found, "bug")} in ${counted(latest.days, "day")}.`,
        isOwn && describeSettling(plan, stream)?.answer,
      ),
    };
  }
  return { text: `${capitalized(coming)}.`, ...(!isReleased && whatIsMissing(plan)) };
}

/** What a comparison with the usual release would take. */
function whatIsMissing({ advice, evidence }: Advised): Partial<Said> {
  const known = advice.earlierReleases.length;
  if (evidence?.releases || known > 0)
    return known >= FEWEST_RELEASES
      ? {
          details: ["Give its date to compare it with your usual release."],
          remedies: [{ aim: "give its date", option: "due" }],
        }
      : {
          details: [
            `To compare takes ${FEWEST_RELEASES} earlier releases that are 13 weeks old, and you have ${known || "none"}.`,
          ],
        };
  if (!advice.inTheWay?.version) return {};
  return {
    details: ["Add your release dates to compare it with your usual release."],
    remedies: [{ aim: "add your release dates", option: "releases" }],
  };
}

export function describeTrackRecord({ trackRecord }: Advised): Said {
  if (!trackRecord) return null;
  const { releases, held, side } = trackRecord;
  return {
    text: `${held} of your last ${releases} releases were in their forecast range.`,
    details: present(side && `Most had ${side === "low" ? "more" : "fewer"} bugs than expected.`),
  };
}
