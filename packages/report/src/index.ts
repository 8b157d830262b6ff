export { type Chart, chartOf, chartToSvg, type Drawing, type DrawOptions } from "./charts/chart";
export type { ChartId } from "./charts/design-of";
export { leadChartsOf } from "./charts/lead-charts";
export { type ReportOptions, renderReport } from "./html/render-report";
export { styles } from "./look/styles";
