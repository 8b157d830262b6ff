import type { FaultModelSpec, Schedule } from "./types";

function ensure(holds: boolean, field: string, value: unknown, range: string): void {
  if (!holds) throw new RangeError(`${field} must be ${range}, not ${value}.`);
}

export function checkFaultModel({ faults, detection, lifecycle }: FaultModelSpec): void {
  const { initial, fixProbability = 1 } = faults;
  const { testerShare, userClock = "continue" } = detection;
  ensure(Number.isFinite(initial) && initial > 0, "faults.initial", initial, "above 0");
  ensure(
    fixProbability > 0 && fixProbability <= 1,
    "faults.fixProbability",
    fixProbability,
    "above 0 and at most 1",
  );
  for (const name of ["introductionRate", "fieldIntroductionRate"] as const) {
    const rate = faults[name] ?? 0;
    ensure(rate >= 0 && rate < 1, `faults.${name}`, rate, "at least 0 and under 1");
  }
  ensure(testerShare >= 0 && testerShare <= 1, "detection.testerShare", testerShare, "from 0 to 1");
  ensure(
    ["continue", "restart"].includes(userClock),
    "detection.userClock",
    userClock,
    '"continue" or "restart"',
  );
  ensure(Number.isFinite(lifecycle) && lifecycle > 0, "lifecycle", lifecycle, "above 0");
}

export function checkSchedule({ policy, release, stopTesting }: Schedule): void {
  ensure(release >= 0, "release", release, "0 or later");
  if (policy === "conventional") {
    ensure(
      stopTesting === release,
      "stopTesting",
      stopTesting,
      "the release time under the conventional policy",
    );
  } else ensure(stopTesting >= release, "stopTesting", stopTesting, "no earlier than the release");
}
