import { classicChoiceOf } from "../inputs/classic-choice";
import { those } from "../inputs/doubt";
import { type Data, type Inputs, pastRelease } from "../inputs/inputs";
import { fromClassicFit } from "./classic-fit";
import { curveMisfit } from "./curve-misfit";
import { fromEarlierReleases } from "./earlier-releases";
import { withFieldData } from "./field-data";
import { withKnownTotal } from "./known-total";
import { fromScenario } from "./scenario";
import { fromSingleFit } from "./single-fit";
import type { Source } from "./source";
import { fromStream, streamIn } from "./stream";
import { fromWeightedCurves } from "./weighted-curves";

/** A source, if this row serves the input. `next` is the source that the rows below it would give. */
type Row = (inputs: Inputs, data: Data, next: () => Source) => Source | false | null | undefined;

/** Which source serves which history: the first row that applies. docs/forecasts.md repeats it. */
const SOURCES: Row[] = [
  // A classic model is asked for.
  (inputs, data) => {
    const family = classicChoiceOf(inputs.assumptions);
    return family && classic(inputs, data, fromClassicFit(inputs, data, family));
  },
  // Too few tickets name a version, and no one curve is asked for.
  (inputs, data) => !isOneCurve(inputs) && fromStream(inputs, data),
  // The version has a date in a release table, and no one curve is asked for.
  (inputs, data) => {
    const [current, { release }] = [data.history.releases?.current, inputs];
    return (
      current &&
      release &&
      !isOneCurve(inputs) &&
      fromEarlierReleases(inputs, data, current, release)
    );
  },
  // The release is past.
  (inputs, data, next) => {
    const released = pastRelease(inputs);
    return released !== undefined && withFieldData(inputs, data, released, next);
  },
  // The faults and their curve are both given.
  ({ assumptions, values }) =>
    assumptions.detection?.inHouse && "faults.initial" in values && fromScenario(),
  // One curve is asked for.
  (inputs, data) => isOneCurve(inputs) && fromSingleFit(inputs, data),
];

function isOneCurve({ assumptions: { fit, detection } }: Inputs): boolean {
  return Boolean(fit?.model || detection?.inHouse) || fit?.method === "least-squares";
}

/** Any other history is served by the weighted curves. */
function fromRow(inputs: Inputs, data: Data, at: number): Source {
  if (at === SOURCES.length) return fromWeightedCurves(inputs, data);
  const next = (): Source => fromRow(inputs, data, at + 1);
  return SOURCES[at](inputs, data, next) || next();
}

/** The field rates are fitted with a family, so after a release Jelinski-Moranda gives way to its Poisson counterpart. */
function classic(inputs: Inputs, data: Data, source: Source): Source {
  if (source.isEndless || pastRelease(inputs) === undefined) return source;
  const { assumptions } = inputs;
  const fit = { ...assumptions.fit, model: "exponential" as const };
  const replaced = fromRow({ ...inputs, assumptions: { ...assumptions, fit } }, data, 0);
  return { ...replaced, doubts: [{ code: "model-replaced" }, ...replaced.doubts] };
}

/** The one source for an input, updated by the number of faults where that is given. */
export function chooseSource(inputs: Inputs): Source {
  const { data, assumptions, values } = inputs;
  if (!data) return fromScenario();
  const chosen = fromRow(inputs, data, 0);
  const doubts =
    isOneCurve(inputs) && !classicChoiceOf(assumptions)
      ? those(
          ...curveMisfit(inputs, data, chosen),
          data.history.releases?.current && { code: "releases-unused" },
        )
      : [];
  const source = {
    ...chosen,
    doubts: [
      ...chosen.doubts,
      ...doubts,
      ...those(!chosen.stream && streamIn(data) && { code: "stream-as-curve" }),
    ],
  };
  return "faults.initial" in values && !source.stream
    ? withKnownTotal(inputs, data, source)
    : source;
}
