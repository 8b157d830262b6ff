export { type Activity, type Cost, type CostRates, itemizeCost } from "./itemize-cost";
