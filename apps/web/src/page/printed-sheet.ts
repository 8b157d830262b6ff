import { renderReport } from "@shipwhen/report";
import { session } from "../state/session";
import { productOf } from "../state/work";

const ONLY_THE_SHEET = `
@media screen { #printed { display: none; } }
@media print { #app { display: none; } #printed .first { break-after: auto; } }`;

/** Puts the report's first sheet in the page's place, for print alone. Returns the way to take it out again. */
export function showPrintedSheet(): (() => void) | undefined {
  const { shown, reading } = session.state;
  if (!shown?.analysis) return undefined;
  const analysis = { ...shown.analysis, plan: shown.plan };
  const source = renderReport(analysis, { title: productOf(shown.work), reading });
  const report = new DOMParser().parseFromString(source, "text/html");
  const [look, sheet] = [report.querySelector("style"), report.querySelector(".sheet.first")];
  if (!look || !sheet) return undefined;

  const own = [...document.styleSheets];
  for (const { media } of own) media.mediaText = "screen";
  look.media = "print";
  const printed = Object.assign(document.createElement("main"), { id: "printed" });
  const hiding = Object.assign(document.createElement("style"), { textContent: ONLY_THE_SHEET });
  printed.append(look, hiding, sheet);
  document.body.append(printed);
  return () => {
    printed.remove();
    for (const { media } of own) media.mediaText = "";
  };
}
