import { CATEGORY } from "./languages/vocabulary";
import type { Tracker } from "./tracker";

const REPRODUCIBILITY =
  "Reproducibility|Reproducibilidad|Reprodutibilidade|Reproductibilité|Reproduzierbar|Воспроизводимость|再現性|出现频率";
const SUBMITTED =
  "Date Submitted|Fecha de envío|Data de Envio|Date de soumission|Meldungsdatum|Создан|登録日|报告日期";

/** MantisBT's CSV and its REST API. The words are those of its language files. */
export const mantis: Tracker = {
  name: "Mantis",
  marks: [
    [REPRODUCIBILITY, `${SUBMITTED}|created_at`],
    ["View Status", "Date Submitted|Category"],
  ],
  headers: {
    created: SUBMITTED,
    component: CATEGORY,
    severity: "Влияние",
    verdict: "处理状况",
    affects:
      "Product Version|Versión del producto|Versão do Produto|Version du produit|Produktversion|Версия продукта|製品バージョン|产品版本",
    fixVersions:
      "Fixed in Version|Resuelta en versión|Prevista para versión|Corrigido na Versão|Previsto para a Versão|Résolue dans la version|Version ciblée|Behoben in Version|Решена в версии|修正済バージョン|修正予定バージョン|修正版本",
  },
  holdsOnlyFaults: true,
  // A request is a severity here.
  requests: "Feature-Wunsch|нововведение",
  // These translate "no change required", which is Mantis's "not a bug".
  rejected:
    "no change required|no es una incidencia|sem alterações necessárias|keine Änderung notwendig|изменения не нужны|修正不要|不必改",
  open: "se necesitan más datos|aceptada|retorno|admitido|retour d'informations|accepté|Rückmeldung|anerkannt|обратная связь|рассматривается|内容確認済|再現済|担当者決定|认可",
  closed: "traité",
  caps: { json: [50] },
  howTo: {
    getAll: "With the API, fetch every page. The CSV export has no cap.",
    getClosed: "Set Hide Status to [none] in the filter.",
    getCreated: "Add date_submitted to the CSV columns under Manage Columns.",
  },
};
