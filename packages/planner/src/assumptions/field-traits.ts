import type { Assumptions } from "./types";

type Section =
  | "figures"
  | "costs"
  | "constraints"
  | "preferences"
  | "reliability"
  | "futureEffort"
  | "faults"
  | "detection"
  | "fit";

type FieldPath =
  | { [Name in Section]: `${Name}.${keyof NonNullable<Assumptions[Name]> & string}` }[Section]
  | Exclude<keyof Assumptions, Section | "$schema" | "version" | "name" | "unit" | "placeholders">;

/** What a field of the assumptions bears on. */
export interface FieldTraits {
  /** The first three only score or bound a schedule, and so change no forecast of faults. */
  role: "price" | "preference" | "constraint" | "measure" | "timing" | "rule" | "model";
  /** It is a moment, which may be written as a date. */
  isMoment?: true;
  /** It has an effect only once there is a release. */
  isAfterRelease?: true;
  /** It is the paper's own, and so brings the paper's split between testers and users. */
  bringsSplit?: true;
  /** Its placeholder is worked out from the history. */
  followsHistory?: true;
  /** Data from after a release is fitted with it once and for all. */
  isFittedWith?: true;
  /** Earlier releases take its place: always, or only in one pool, or only in the paper's split. */
  isReplaced?: "always" | "pool" | "split";
}

const price = { role: "price" } as const;
const papersPrice = { ...price, bringsSplit: true } as const;
const preference = { role: "preference" } as const;
const constraint = { role: "constraint" } as const;
const deadline = { ...constraint, isMoment: true } as const;
const window = { role: "measure", followsHistory: true } as const;
const model = { role: "model" } as const;
const debugging = { ...model, isFittedWith: true, isReplaced: "always" } as const;
const detection = { ...debugging, bringsSplit: true } as const;
const fieldDetection = { ...detection, isAfterRelease: true } as const;

/** A new field does not compile until it is listed. */
const TRAITS: Record<FieldPath, FieldTraits> = {
  "figures.testingCost": price,
  "figures.lateCost": price,
  "figures.escapeCost": price,
  "figures.fixCost": price,
  "figures.due": { role: "timing", isMoment: true },
  "figures.support": { role: "timing" },
  "figures.usersShare": { ...model, isAfterRelease: true },
  "figures.maxOpen": { role: "rule" },
  "costs.effort": { ...papersPrice, followsHistory: true },
  "costs.delay": { ...papersPrice, followsHistory: true },
  "costs.inHouseFix": papersPrice,
  "costs.fieldTesterFix": papersPrice,
  "costs.fieldUserFix": papersPrice,
  "costs.postTestingFix": papersPrice,
  "costs.extra": price,
  "costs.budget": { ...price, followsHistory: true },
  lifecycle: { role: "timing", isMoment: true, followsHistory: true },
  hindsight: { role: "timing" },
  released: { ...model, isMoment: true },
  "constraints.earliestRelease": deadline,
  "constraints.latestRelease": deadline,
  "constraints.latestStop": deadline,
  "constraints.minReliability": constraint,
  "constraints.maxRisk": constraint,
  "preferences.reliabilityWeight": preference,
  "preferences.reliabilityRange": preference,
  "preferences.costRange": preference,
  "preferences.riskWeight": preference,
  "preferences.reliabilityRiskAversion": preference,
  "preferences.costRiskAversion": preference,
  "reliability.measure": { role: "measure" },
  "reliability.afterRelease": window,
  "reliability.afterTesting": window,
  effort: model,
  usage: { ...model, isAfterRelease: true, isReplaced: "always" },
  "futureEffort.pace": model,
  "futureEffort.staffing": model,
  "faults.initial": { ...model, isFittedWith: true },
  "faults.fixProbability": debugging,
  "faults.introductionRate": debugging,
  "faults.fieldIntroductionRate": debugging,
  "faults.neverSurface": { ...model, isAfterRelease: true, isReplaced: "split" },
  "detection.inHouse": detection,
  "detection.fieldTesters": fieldDetection,
  "detection.users": fieldDetection,
  "detection.testerShare": { ...fieldDetection, isReplaced: "pool" },
  "detection.testerHazardRatio": fieldDetection,
  "detection.userHazardRatio": fieldDetection,
  "detection.userClock": fieldDetection,
  "detection.afterRelease": { ...model, isFittedWith: true },
  "fit.model": model,
  "fit.method": model,
  "fit.effortCurve": { ...model, isReplaced: "always" },
};

/**
 * The traits of the field at a dotted path, or of the field that holds it. A path that is no field has none.
 * @example
 * traitsOf("costs.budget").role; // "price"
 */
export function traitsOf(path: string): Partial<FieldTraits> {
  const [section, name] = path.split(".");
  const field = [`${section}.${name}`, section].find((each) => Object.hasOwn(TRAITS, each));
  return field ? TRAITS[field as FieldPath] : {};
}

/** Whether a field only scores or bounds a schedule. */
export function leavesFaultsAlone(path: string): boolean {
  const { role } = traitsOf(path);
  return role === "price" || role === "preference" || role === "constraint";
}
