/** The terms of a plan's tables, each explained once. */
export const terms: Readonly<Record<string, string>> = {
  "Field testing":
    "Testers stay on after the release. Under the conventional policy they stop when it ships.",
  Utility:
    "The score by which plans are ranked. It trades cost against reliability once a budget or a weight is in play, and otherwise follows cost alone.",
  Reliability:
    "The share of all bugs that are gone when testing stops, unless the measure is the chance of no failure just after release and just after testing.",
  "On average":
    "Costs rest on the mean over all the curves that fit, which runs above the most likely count.",
  "Constraints that bind":
    "The limits that the plan lies right against, so that easing one would change it.",
  "Laplace factor":
    "A test for a trend. The further it is under zero, the more clearly bugs are coming more slowly.",
};
