import type { Stream } from "@shipwhen/data";
import type { CountPrediction, StreamFit } from "@shipwhen/fitting";

/** A release of a stream. One that only a promised date speaks of has no version. */
export interface StreamRelease {
  version: string | null;
  day: number;
}

/** What is thought of reports that never run out. Days are since 1970, and a stretch takes in both its ends. */
export interface StreamBelief extends Pick<StreamFit, "level" | "effect" | "settlesAfter"> {
  /** Whether there are too few reports or weeks to bound anything by. */
  isThin: boolean;
  firstDay: number;
  today: number;
  /** Those that shape the reports, oldest first. A patch in question is not among them. */
  releases: StreamRelease[];
  releasesUsed: number;
  /** The release in question. */
  release: (StreamRelease & { isPast: boolean }) | null;
  openForIt: NonNullable<Stream["current"]>["open"];
  found(from: number, to: number): number;
  predict(from: number, to: number, share?: number): CountPrediction;
  addedBy(release: number, from: number, to: number): ReturnType<StreamFit["addedBy"]>;
  /** The forecast of the days after `day` until `to`, from what the tracker held then. */
  forecastOn(day: number, to: number): CountPrediction;
  /** The time at which a day ends, and the day on which a time falls. */
  timeOf(day: number): number;
  dayAt(time: number): number;
}
