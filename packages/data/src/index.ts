export { dateAt, timeAt } from "./calendar";
export { InputError } from "./input-error";
export { limits } from "./limits";
export { readHistory } from "./read-history";
export { readJson } from "./read-json";
export type {
  Calendar,
  CountHistory,
  FailureTimeHistory,
  FaultHistory,
  InputFile,
  Reading,
  ReadOptions,
  Warning,
} from "./types";
