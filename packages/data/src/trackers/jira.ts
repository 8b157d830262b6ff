import { isObject, type Tracker } from "./tracker";

const KEY =
  "Issue key|Work item key|Clave de incidencia|Clave de la incidencia|Chave da item|Chave do item|Chave da pendência|Clé de ticket|Clé de la demande|Vorgangsschlüssel|Ключ проблемы|Ключ задачи|Ключ запроса|課題キー|问题关键字|事务密钥|Chiave ticket|Klucz zgłoszenia|이슈 키";
const TYPE =
  "Issue Type|Work type|Tipo de incidencia|Tipo de actividad|Tipo de item|Tipo de pendência|Type de ticket|Type de demande|Vorgangstyp|Тип задачи|Тип запроса|課題タイプ|问题类型|事务类型|Tipo ticket|Typ zgłoszenia|이슈 유형";

/** Jira's CSV, its XML (RSS) and its REST API, Cloud and Data Center. */
export const jira: Tracker = {
  name: "Jira",
  marks: [
    [KEY],
    ["Affects Version/s|Fix Version/s|resolutiondate"],
    ["key", "issuetype"],
    ["key", "title", "link", "type"],
  ],
  likeness: [
    ["Affects versions"],
    ["key", "self|link"],
    ["key", "title", "type", "created"],
    [TYPE, "Summary|Resumen|Resumo|Résumé|Zusammenfassung|Тема|要約|概要"],
  ],
  headers: {
    id: `${KEY}|key|Issue id|Clave|Chave|Clé|Schlüssel|Ключ|Код|キー|关键字`,
    // The XML has a title too, which starts with the key.
    title: "Summary",
    type: TYPE,
    created: "Created|Creada|Criado|Création|Erstellt|Создано|Дата создания|作成日|创建日期|已创建",
    resolved:
      "Resolved|resolutiondate|Resuelta|Resolvido|Résolue|Erledigt|Gelöst|Дата решения|Решено|解決日|已解决",
    status:
      "Status Category|Categoría de estado|Categoria do status|Catégorie d'état|Statuskategorie|Категория статуса|ステータス カテゴリ|状态类别",
    // The XML says `version`, and the API `versions`.
    affects:
      "Affects Version/s|Affects versions|versions|Versión(es) Afectada(s)|Versões afetadas|Affecte la/les version(s)|Versions affectées|Betrifft Version(en)|Betroffene Versionen|Затронуты версии|Затронутые версии|影響バージョン|影响版本",
    fixVersions:
      "Fix Version/s|fixVersion|Versión(es) Correctora(s)|Versiones corregidas|Versões corrigidas|Version(s) corrigée(s)|Lösungsversion(en)|Исправить в версиях|Версии исправления|修正バージョン|修复的版本|修复版本",
  },
  // The keys of the status categories, which hold whatever a team calls its statuses.
  open: "new|indeterminate",
  link: (project, id) => project.replace(/[^/]*$/, id),
  labelsSay: ["type"],
  caps: { json: [50, 100, 1000, 5000], other: [1000, 10_000] },
  howTo: {
    getAll: "Export it in parts by creation date and join them, or fetch it with shipwhen pull.",
    getClosed: "Take any condition on status or resolution out of the search.",
    getCreated: 'Add the column "Created" to the search.',
  },
  lift({ status, self, key }) {
    const site = typeof self === "string" && /^(.*)\/rest\/api\/\w+\/issue\//.exec(self)?.[1];
    const category = isObject(status) && status.statusCategory;
    if (!site && !isObject(category)) return undefined;
    return {
      ...(isObject(category) && { statusCategory: category.key ?? category.name }),
      ...(site && { permalink: `${site}/browse/${key}` }),
    };
  },
};
