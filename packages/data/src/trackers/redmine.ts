import { CATEGORY } from "./languages/vocabulary";
import { isObject, namedValues, type Tracker } from "./tracker";

const SUBJECT =
  "Subject|Asunto|Título|Assunto|Sujet|Thema|Тема|題名|主题|主旨|Oggetto|Onderwerp|Temat|제목";
const TRACKER = "Tracker|Трекер|トラッカー|跟踪|追蹤標籤|Typ zagadnienia";
const STATUS = "Estado|Situação|상태";

/** Redmine's CSV and REST API. The words are those of its locale files, and of the data that it installs. */
export const redmine: Tracker = {
  name: "Redmine",
  marks: [
    [TRACKER, `#|${SUBJECT}|created_on|done_ratio`],
    ["#", "Tipo|유형", STATUS, SUBJECT],
  ],
  headers: {
    type: TRACKER,
    title: SUBJECT,
    component: CATEGORY,
    created: "Angelegt|创建于|建立日期|등록",
    resolved:
      "closed_on|Closed|Cerrada|Concluído|Fechado|Fermé|Geschlossen am|Закрыта|終了日|结束日期|結束日期|Chiuso|Gesloten|완료일",
    // Some languages call the target version just "version".
    fixVersions:
      "Target version|fixed_version|Versión prevista|Versão|Version cible|Zielversion|Версия|対象バージョン|目标版本|版本|Versione prevista|Versie|Wersja docelowa|목표버전",
    isClosed: "is_closed",
  },
  faultTypes: "Segnalazione",
  // A resolved issue awaits checking, and Redmine lists it as open.
  open: "Resolved|Resuelta|Resolvida|Resolvido|Résolu|Gelöst|Решена|解決|已解决|已解決|Risolto|Opgelost|Rozwiązany|해결|Comentarios|Commentaire|Нужен отклик|已回應|實作中|新建立|Commenti|Terugkoppeling|Odpowiedź|의견",
  labelsSay: ["type"],
  link: (project, id) => project.replace(/projects\/[^/]*$/, `issues/${id}`),
  caps: { json: [25, 100], other: [500] },
  howTo: {
    getAll: "Raise the issues export limit in the settings, or use shipwhen pull.",
    getClosed: "Set the Status filter to any. With the API, use status_id=*.",
    getCreated: "Export with All Columns.",
  },
  lift({ status, custom_fields }) {
    const custom = namedValues(custom_fields);
    return isObject(status) && "is_closed" in status
      ? { ...custom, is_closed: status.is_closed }
      : custom;
  },
};
