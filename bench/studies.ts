import { runParts } from "./harness";
import { changePoints, fieldRates } from "./studies/after-release";
import { decisions } from "./studies/decisions";
import { forecasts } from "./studies/forecasts";

await runParts({ forecasts, decisions, field: fieldRates, "change-points": changePoints });
