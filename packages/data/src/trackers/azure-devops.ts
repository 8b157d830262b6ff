import type { Tracker } from "./tracker";

const TYPE =
  "Work Item Type|Tipo de elemento de trabajo|Tipo de Item de Trabalho|Type d'élément de travail|Arbeitselementtyp|Arbeitsaufgabentyp|Тип рабочего элемента|作業項目の種類|工作项类型";

/** Azure DevOps' CSV and its work item API, under the Agile, Scrum, CMMI and Basic processes. */
export const azureDevOps: Tracker = {
  name: "Azure DevOps",
  marks: [[`${TYPE}|Iteration Path|Area Path|Resolved Reason|WorkItemType|IterationPath|AreaPath`]],
  headers: {
    type: TYPE,
    component: "Area Path",
    // Closing a bug overwrites Reason with "Verified". Resolved Reason keeps the verdict.
    verdict: "Resolved Reason|Closed Reason|Reason|Motivo|Raison|Grund|Причина|理由|原因",
    resolved: "Resolved Date|Closed Date",
    affects: "Found In|Found In Build",
    fixVersions: "Iteration Path",
  },
  rejected: "Removed from the backlog",
  open: "Proposed|Approved|Committed|Doing",
  link: (project, id) => `${project}/_workitems/edit/${id}`,
  labelsSay: ["type"],
  caps: { json: [200], other: [20_000] },
  howTo: {
    getAll: "Run the query in parts by creation date and join them, or use shipwhen pull.",
    getClosed: "Set State to [Any] in the query.",
    getCreated: 'Add "Created Date" under Column options.',
  },
  lift: ({ url }) =>
    typeof url === "string" && /\/_apis\/wit\/workitems\/\d+$/i.test(url)
      ? { permalink: url.replace(/_apis\/wit\/workitems/i, "_workitems/edit") }
      : undefined,
};
