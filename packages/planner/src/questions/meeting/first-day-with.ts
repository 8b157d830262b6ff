/** How far from the promised day it looks. Past half a year, today's pace says nothing. */
const STEPS = [7, 14, 28, 56, 112, 182];

/**
 * The first day from today, which is 0, on which a test holds and goes on holding until the promised
 * day, or else the first day after that one. A rule that is met today may not stay so, as new faults come.
 */
export function firstDayWith(holds: (day: number) => boolean, promised: number): number | null {
  const isInTime = holds(promised);
  const days = isInTime
    ? [promised, ...STEPS.map((step) => promised - step).filter((day) => day > 0), 0]
    : [promised, ...STEPS.map((step) => promised + step)];
  const turn = days.findIndex((day) => holds(day) !== isInTime);
  if (turn < 0) return isInTime ? 0 : null;
  let [fails, passes] = [days[turn - 1], days[turn]].sort((a, b) => a - b);
  while (passes - fails > 1) {
    const middle = Math.floor((fails + passes) / 2);
    if (holds(middle)) passes = middle;
    else fails = middle;
  }
  return passes;
}
