export { type Activity, type Cost, type CostRates, itemiseCost } from "./itemise-cost";
