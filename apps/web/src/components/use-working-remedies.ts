import type { Remedy } from "@shipwhen/data";
import { useEffect, useState } from "preact/hooks";
import { withRemedy } from "../state/apply-remedy";
import { session } from "../state/session";
import type { HistoryFile, Work } from "../state/work";
import { labelOfOption } from "../words/finding-of";
import { isReadOption } from "../words/read-controls";

/** A table of counts has no control for these. */
const FOR_TICKETS = ["releases", "version", "firstPlanned", "period", "type", "label", "column"];

const trials = new WeakMap<HistoryFile, Map<string, Promise<boolean>>>();

/** Reads the file as the remedy would have it read. Each is tried once for each source. */
function works(work: Work, remedy: Remedy): Promise<boolean> | boolean {
  const { source } = withRemedy(work, remedy);
  if (!work.source || !source) return false;
  const known = trials.get(work.source) ?? new Map<string, Promise<boolean>>();
  const key = JSON.stringify(remedy);
  const trial = known.get(key) ?? session.engines.slow.canRead(source);
  trials.set(work.source, known.set(key, trial));
  return trial;
}

/** The remedies that the page has a control for, less any that would make a readable file unreadable. */
export function useWorkingRemedies(remedies: readonly Remedy[]): Remedy[] {
  const { work, reading } = session.state;
  const [passed, setPassed] = useState<{ source?: HistoryFile | null; aims: string[] }>();
  const hasControl = ({ option }: Remedy): boolean =>
    Boolean(labelOfOption(option)) &&
    !(reading && reading.layout !== "tickets" && FOR_TICKETS.includes(option));
  // A file that can't be read yet may need several remedies in turn, so none is expected to be enough.
  const needsTrial = ({ option, value }: Remedy): boolean =>
    Boolean(reading) && isReadOption(option) && value !== undefined;
  const offered = remedies.filter(hasControl);
  const doubtful = offered.filter(needsTrial);

  useEffect(() => {
    if (!work || doubtful.length === 0) return undefined;
    let isCurrent = true;
    void Promise.all(doubtful.map((remedy) => works(work, remedy))).then((results) => {
      const aims = doubtful.filter((_, at) => results[at]).map(({ aim }) => aim);
      if (isCurrent) setPassed({ source: work.source, aims });
    });
    return () => {
      isCurrent = false;
    };
  }, [work?.source, JSON.stringify(doubtful)]);

  const aims = passed?.source === work?.source ? passed?.aims : [];
  return offered.filter((remedy) => !needsTrial(remedy) || aims?.includes(remedy.aim));
}
