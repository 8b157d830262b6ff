import { runParts } from "./harness";
import { changePoints, fieldRates } from "./studies/after-release";
import { decisions } from "./studies/decisions";
import { finders } from "./studies/finders";
import { firstQuarter } from "./studies/first-quarter";
import { forecasts } from "./studies/forecasts";
import { openFaults } from "./studies/open-faults";
import { releases } from "./studies/releases";
import { severities } from "./studies/severities";
import { stopping } from "./studies/stopping";
import { streams } from "./studies/streams";

await runParts({
  forecasts,
  releases,
  "first-quarter": firstQuarter,
  finders,
  severities,
  "open-faults": openFaults,
  stopping,
  streams,
  decisions,
  field: fieldRates,
  "change-points": changePoints,
});
