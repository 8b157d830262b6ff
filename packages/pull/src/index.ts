export type { InputFile, Remedy, Warning } from "@shipwhen/data";
export type { Choices, PulledTicket, PullOptions, PullProgress } from "./basics/types";
export { identifyProject } from "./project/find-project";
export type { PullFile, PullResult } from "./project/pull-file";
export { pullProject } from "./project/pull-project";
export { type TrackerName, trackerList } from "./trackers/trackers";
