import type { Belief } from "../../belief/belief";
import { biasOf } from "../../belief/bias";
import { cached } from "../../belief/inputs/history-cache";
import { replayReleases } from "../../belief/replay-releases";
import { replayStream } from "../../belief/replay-stream";

/** How the forecasts of the latest releases would have fared, each made on its release day. */
export interface TrackRecord {
  releases: number;
  /** How many of them came within their 90% range. */
  held: number;
  /** The side on which the forecasts missed, where that is more than chance. */
  side: "low" | "high" | null;
}

const [FEWEST, MOST] = [3, 10];

/** Null with under three past releases. */
export function trackRecordOf(belief: Belief): TrackRecord | null {
  const { data, source } = belief;
  if (!data || !(source.stream || source.releases)) return null;
  const replays = source.stream
    ? replayStream(source.stream, MOST).releases
    : cached(data.history, "latest replays", () => replayReleases(belief, MOST));
  if (replays.length < FEWEST) return null;
  const held = replays.filter(({ covered }) => covered).length;
  return { releases: replays.length, held, side: biasOf(replays).side };
}
