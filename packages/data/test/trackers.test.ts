import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { InputError, streamOf } from "../src/index";
import { historyOf, read, refusal } from "./support";
import { codesOf, dateOf, sum, warningOf } from "./ticket-support";

const json = JSON.stringify;
const at = (day) => `${dateOf(day)}T10:00:00Z`;
const named = (name) => (name ? { name } : null);
const pulled = (tracker, tickets, more) =>
  json({
    format: "shipwhen-pull",
    version: 1,
    tracker,
    pulledAt: at(9),
    releases: [],
    tickets,
    ...more,
  });

/** Each export has an open fault in its first week, a fixed one in its second, a rejected one and a request. */
const four = (write) =>
  [
    { day: 0, kind: "open" },
    { day: 1, kind: "rejected" },
    { day: 8, kind: "fixed" },
    { day: 9, kind: "request" },
  ].map(({ day, kind }, id) =>
    write({ id: id + 1, day, pick: (choices) => choices[kind] ?? choices.else }),
  );

const exports = [
  [
    "Redmine",
    "XML",
    `<issues total_count="4" type="array">${four(({ id, day, pick }) => `<issue><id>${id}</id><tracker id="1" name="${pick({ request: "Feature", else: "Bug" })}"/><status name="${pick({ open: "New", rejected: "Rejected", else: "Closed" })}"/><subject>a</subject><created_on>${at(day)}</created_on><closed_on/></issue>`).join("")}</issues>`,
  ],
  [
    "Linear",
    "GraphQL",
    json({
      data: {
        issues: {
          nodes: four(({ id, day, pick }) => ({
            identifier: `E-${id}`,
            createdAt: at(day),
            priority: 0,
            state: {
              name: pick({ rejected: "Duplicate", else: "Ours" }),
              type: pick({ open: "started", rejected: "canceled", else: "completed" }),
            },
            labels: { nodes: [named(pick({ request: "Feature", else: "Bug" }))] },
          })),
        },
      },
    }),
  ],
  [
    "Mantis",
    "REST",
    json({
      issues: four(({ id, day, pick }) => ({
        id,
        created_at: at(day),
        reproducibility: named("always"),
        severity: named(pick({ request: "feature", else: "minor" })),
        status: named(pick({ open: "confirmed", else: "closed" })),
        resolution: named(pick({ open: "open", rejected: "duplicate", else: "fixed" })),
      })),
    }),
  ],
  [
    "ALM",
    "REST",
    json({
      TotalResults: 3,
      entities: four(({ id, day, pick }) => ({
        Type: "defect",
        Fields: Object.entries({
          id,
          "creation-time": dateOf(day),
          "detected-by": "user",
          status: pick({ open: "New", fixed: "Fixed", else: "Rejected" }),
        }).map(([Name, value]) => ({ Name, values: [{ value }] })),
      })),
    }),
  ],
  [
    "Jira",
    "CSV",
    "Summary,Issue key,Issue Type,Status,Resolution,Created,Labels,Custom field (Type)\na,A-1,Bug,Open,,05/Jan/26 9:00 AM,invalid,Task\nb,A-2,Bug,Done,Not A Problem,06/Jan/26 9:00 AM,,\nc,A-3,Sub-bug,Done,Won't Fix,13/Jan/26 9:00 AM,,\nd,A-4,Story,Done,Done,14/Jan/26 9:00 AM,bug,Bug",
  ],
  [
    "Jira",
    "German",
    "Zusammenfassung;Vorgangsschlüssel;Vorgangstyp;Status;Lösung;Erstellt\na;A-1;Fehler;Zu erledigen;;05.01.2026 09:00\nb;A-2;Fehler;Fertig;Duplikat;06.01.2026 09:00\nc;A-3;Fehler;Fertig;Behoben;13.01.2026 09:00\nd;A-4;Aufgabe;Fertig;Fertig;14.01.2026 09:00",
  ],
  [
    "Jira",
    "Portuguese",
    "Resumo,Chave da item,Tipo de item,Status,Resolução,Criado\na,A-1,Erro,Em andamento,,05/jan/26 9:00 AM\nb,A-2,Erro,Concluído,Duplicado,06/jan/26 9:00 AM\nc,A-3,Erro,Concluído,Feito,13/jan/26 9:00 AM\nd,A-4,Tarefa,Concluído,Feito,14/jan/26 9:00 AM",
  ],
  [
    "Jira",
    "Russian",
    "Тема,Ключ проблемы,Тип задачи,Статус,Решение,Создано\na,A-1,Ошибка,В работе,,05/янв/26 09:00\nb,A-2,Ошибка,Закрыт,Дубликат,06/янв/26 09:00\nc,A-3,Ошибка,Закрыт,Готово,13/янв/26 09:00\nd,A-4,Задача,Закрыт,Готово,14/янв/26 09:00",
  ],
  [
    "Jira",
    "Chinese",
    "概要,问题关键字,问题类型,状态,解决结果,创建日期\na,A-1,故障,待办,,05/一月/26 9:00 上午\nb,A-2,故障,完成,无法重现,06/一月/26 9:00 上午\nc,A-3,故障,完成,完成,13/一月/26 9:00 上午\nd,A-4,任务,完成,完成,14/一月/26 9:00 上午",
  ],
  [
    "Jira",
    "XML",
    `<?xml version="1.0"?><rss><channel><title>x</title><issue start="0" end="4" total="4"/>${four(({ id, day, pick }) => `<item><title>a &amp; b</title><link>u</link><description><![CDATA[<p>x]]></description><key>A-${id}</key><type>${pick({ request: "Story", else: "Bug" })}</type><status>Ours</status><statusCategory key="${pick({ open: "indeterminate", else: "done" })}"/><resolution>${pick({ open: "Unresolved", rejected: "Won&apos;t reproduce: Duplicate", else: "Fixed" })}</resolution><created>${new Date(at(day)).toUTCString()}</created></item>`).join("")}</channel></rss>`,
  ],
  [
    "Jira",
    "REST",
    json({
      total: 4,
      issues: four(({ id, day, pick }) => ({
        key: `A-${id}`,
        fields: {
          created: at(day),
          issuetype: named(pick({ request: "Task", else: "Bug" })),
          status: { name: "Ours", statusCategory: { key: pick({ open: "new", else: "done" }) } },
          resolution: named(pick({ rejected: "Cannot Reproduce" })),
        },
      })),
    }),
  ],
  [
    "GitHub",
    "gh",
    json(
      four(({ id, day, pick }) => ({
        number: id,
        createdAt: at(day),
        state: pick({ open: "OPEN", else: "CLOSED" }),
        stateReason: pick({ open: "REOPENED", rejected: "DUPLICATE", else: "NOT_PLANNED" }),
        issueType: named(pick({ open: "Bug", request: "Feature" })),
        labels: [named(pick({ open: "ui", else: "🐛 Bug" }))],
      })),
    ),
  ],
  [
    "GitHub",
    "GraphQL pages",
    four(({ id, day, pick }) =>
      json({
        data: {
          repository: {
            issues: {
              pageInfo: { hasNextPage: id < 4 },
              edges: [
                {
                  node: {
                    __typename: pick({ request: "PullRequest", else: "Issue" }),
                    number: id,
                    createdAt: at(day),
                    state: pick({ open: "OPEN", else: "CLOSED" }),
                    labels: {
                      totalCount: 99,
                      edges: ["bug", pick({ rejected: "Resolution-By Design", else: "ui" })].map(
                        (name) => ({ node: { name } }),
                      ),
                    },
                  },
                },
              ],
            },
          },
        },
      }),
    ).join(""),
  ],
  [
    "GitLab",
    "REST",
    json(
      four(({ id, day, pick }) => ({
        iid: id,
        type: "ISSUE",
        created_at: at(day),
        state: pick({ open: "opened", else: "closed" }),
        labels: [pick({ request: "bug-bash", else: "type::bug" })],
        _links: { closed_as_duplicate_of: pick({ rejected: "u", else: null }) },
      })),
    ),
  ],
  [
    "Azure DevOps",
    "REST",
    json({
      count: 4,
      value: four(({ id, day, pick }) => ({
        id,
        fields: {
          "System.WorkItemType": pick({ request: "Task", else: "Bug" }),
          "System.State": pick({ open: "Committed", else: "Closed" }),
          "System.Reason": "Verified",
          "System.CreatedDate": at(day),
          "Microsoft.VSTS.Common.ResolvedReason": pick({ rejected: "As Designed", fixed: "Fixed" }),
        },
      })),
    }),
  ],
  [
    "Bugzilla",
    "CSV",
    "bug_id,bug_severity,bug_status,resolution,keywords,bug_file_loc,URL,opendate\n1,normal,NEW,---,good-first-bug,,,2026-01-05\n2,normal,RESOLVED,INVALID,,,,2026-01-06\n3,major,VERIFIED,WONTFIX,duplicate,,https://example.com/o/r/pull/3,2026-01-13\n4,enhancement,NEW,---,,,,2026-01-14",
  ],
  [
    "Bugzilla",
    "XML",
    `<?xml version="1.0"?>\n<!DOCTYPE bugzilla SYSTEM "bugzilla.dtd">\n<bugzilla>${four(({ id, day, pick }) => `<bug><bug_id>${id}</bug_id><creation_ts>${dateOf(day)} 10:00:00 -0800</creation_ts><bug_status>${pick({ open: "NEW", else: "RESOLVED" })}</bug_status><resolution>${pick({ open: "", rejected: "WORKSFORME", else: "FIXED" })}</resolution><bug_severity>${pick({ request: "enhancement", else: "major" })}</bug_severity><long_desc><thetext>x</thetext></long_desc></bug>`).join("")}</bugzilla>`,
  ],
  [
    "Bugzilla",
    "REST",
    json({
      bugs: four(({ id, day, pick }) => ({
        id,
        creation_time: at(day),
        is_open: pick({ open: true, else: false }),
        type: pick({ request: "task", else: "defect" }),
        resolution: pick({ rejected: "DUPLICATE", else: "" }),
        keywords: [],
      })),
    }),
  ],
  [
    "Redmine",
    "French",
    "#;Tracker;Statut;Sujet;Créé\n1;Anomalie;Résolu;a;05/01/2026 10:00\n2;Anomalie;Rejeté;b;06/01/2026 10:00\n3;Anomalie;Fermé;c;13/01/2026 10:00\n4;Evolution;Fermé;d;14/01/2026 10:00",
  ],
  [
    "Redmine",
    "Spanish",
    "#,Tipo,Estado,Asunto,Creado\n1,Errores,Nueva,a,2026-01-05\n2,Errores,Rechazada,b,2026-01-06\n3,Errores,Cerrada,c,2026-01-13\n4,Tareas,Cerrada,d,2026-01-14",
  ],
  [
    "Redmine",
    "Japanese",
    "#,トラッカー,ステータス,題名,作成日\n1,バグ,新規,a,2026/01/05 10:00\n2,バグ,却下,b,2026/01/06 10:00\n3,バグ,終了,c,2026/01/13 10:00\n4,機能,終了,d,2026/01/14 10:00",
  ],
  [
    "Redmine",
    "REST",
    json({
      total_count: 4,
      issues: four(({ id, day, pick }) => ({
        id,
        created_on: at(day),
        tracker: named(pick({ request: "Support", else: "Bug" })),
        status: {
          name: pick({ rejected: "Rejected", else: "Ours" }),
          is_closed: pick({ open: false, else: true }),
        },
      })),
    }),
  ],
  [
    "Linear",
    "CSV",
    `ID,Team,Title,Status,Labels,Cycle Number,Created,Completed,Canceled\n${four(({ id, day, pick }) => `E-${id},Eng,a,${pick({ open: "Todo", rejected: "Duplicate", else: "Done" })},"${pick({ request: "Feature", else: "iOS, Bug" })}",4,${new Date(at(day)).toDateString()} 10:00:00 GMT+0000 (GMT),,`).join("\n")}`,
  ],
  [
    "YouTrack",
    "CSV",
    'Issue Id,Project,Summary,Created,Type,State\nA-1,A,a,"Monday, January 5, 2026 9:00:00 AM UTC",Bug,Submitted\nA-2,A,b,"Tuesday, January 6, 2026 9:00:00 AM UTC",Bug,Can\'t Reproduce\nA-3,A,c,"Tuesday, January 13, 2026 9:00:00 AM UTC",Bug,Won\'t fix\nA-4,A,d,"Wednesday, January 14, 2026 9:00:00 AM UTC",Feature,Fixed',
  ],
  [
    "YouTrack",
    "REST",
    json(
      four(({ id, day, pick }) => ({
        idReadable: `A-${id}`,
        created: Date.parse(at(day)),
        $type: "Issue",
        customFields: [
          { name: "Type", value: named(pick({ request: "Task", else: "Bug" })) },
          {
            name: "State",
            value: named(pick({ open: "Open", rejected: "Duplicate", else: "Verified" })),
          },
        ],
      })),
    ),
  ],
  [
    "Mantis",
    "CSV",
    "Id,Severity,Reproducibility,Date Submitted,Summary,Status,Resolution\n1,minor,unable to reproduce,2026-01-05,a,assigned,open\n2,minor,always,2026-01-06,b,closed,no change required\n3,crash,always,2026-01-13,c,resolved,fixed\n4,feature,N/A,2026-01-14,d,new,open",
  ],
  [
    "Mantis",
    "Japanese",
    "ID,深刻度,再現性,登録日,要約,ステータス,解決状況\n1,マイナー,毎回,2026-01-05,a,担当者決定,不明\n2,マイナー,毎回,2026-01-06,b,完了,二重登録\n3,メジャー,毎回,2026-01-13,c,解決済,実装済\n4,要望,毎回,2026-01-14,d,新規,不明",
  ],
  [
    "Trac",
    "CSV",
    "id,summary,status,type,resolution,keywords,time,changetime\n1,a,accepted,defect,,,2026-01-05T10:00:00Z,\n2,b,closed,defect,worksforme,,2026-01-06T10:00:00Z,\n3,c,closed,defect,wontfix,invalid,2026-01-13T10:00:00Z,\n4,d,new,enhancement,,bug,2026-01-14T10:00:00Z,",
  ],
  [
    "ALM",
    "grid",
    "Defect ID,Summary,Status,Defect Type,Detected By,Detected on Date\n1,a,Reopen,Functional,user,1/5/2026\n2,b,Rejected,UI,user,1/6/2026\n3,c,Closed,Data bug,user,1/13/2026\n4,d,New,Enhancement,user,1/14/2026",
  ],
  [
    null,
    "a log with categories",
    "Bug #,Bug Description,Bug Type,Status (Open/Closed),Date Raised (dd/mm/yyyy),Target Date\ne.g. 1,What happened,<kind>,,dd/mm/yyyy,\n1,a,Performance,Open,05/01/2026,\n2,b,UI bug,Closed - Not a bug,06/01/2026,\n3,c,UI bug,Closed,13/01/2026,\n4,d,Suggestion,Open,14/01/2026,\n5,,,,,",
  ],
  [
    null,
    "a Chinese log",
    "Bug编号,Bug标题,Bug类型,Bug状态,解决方案,创建日期\n1,a,界面优化,激活,,2026年1月5日\n2,b,代码错误,已关闭,设计如此,2026年1月6日\n3,c,性能问题,已关闭,已解决,2026年1月13日\n4,d,需求,激活,,2026年1月14日",
  ],
  [
    "Redmine",
    "pull",
    pulled(
      "redmine",
      four(({ id, day, pick }) => ({
        id,
        created: at(day),
        open: pick({ open: true, else: false }),
        type: pick({ request: "Feature", else: "Bug" }),
        status: pick({ rejected: "Rejected", else: "Ours" }),
      })),
    ),
  ],
  [
    "Bugzilla",
    "pull",
    pulled(
      "bugzilla",
      four(({ id, day, pick }) => ({
        id,
        created: at(day),
        open: pick({ open: true, else: false }),
        labels: pick({ open: ["good-first-bug"], else: [] }),
        severity: pick({ request: "enhancement", else: "normal" }),
        verdict: pick({ rejected: "INVALID" }),
      })),
    ),
  ],
  [
    "GitLab",
    "pull",
    pulled(
      "gitlab",
      four(({ id, day, pick }) => ({
        id,
        created: at(day),
        open: pick({ open: true, else: false }),
        type: "issue",
        labels: [pick({ request: "feature", else: "bug" })],
        verdict: pick({ rejected: "duplicate" }),
      })),
    ),
  ],
];

it.each(exports)("reads %s (%s) by its own habits, with no doubt", async (tracker, _, text) => {
  const { history, inferences, warnings } = await read(text);
  expect([
    history.faults,
    history.userFaults,
    sum(history.backlog.open.map(({ faults }) => faults)),
    warnings,
  ]).toEqual([[1, 1], null, 1, []]);
  expect(inferences.find(({ option }) => option === "layout")?.message).toBe(
    tracker ? `The tickets come from ${tracker}.` : undefined,
  );
});

it("gives a sound history or a clear error for any damaged export", async () => {
  const edit = fc.tuple(
    fc.nat(3000),
    fc.nat(12),
    fc.string({ unit: fc.constantFrom(...'019,"<>/[]{}:\n -'), maxLength: 2 }),
  );
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...exports),
      fc.array(edit, { minLength: 1, maxLength: 3 }),
      async ([, , original], edits) => {
        const text = edits.reduce(
          (whole, [place, removed, added]) =>
            whole.slice(0, place % whole.length) +
            added +
            whole.slice((place % whole.length) + removed),
          original,
        );
        const outcome = await historyOf(text).catch((error) => error);
        if (outcome instanceof Error) expect(outcome).toBeInstanceOf(InputError);
        else expect(await historyOf(json({ version: 1, ...outcome }))).toEqual(outcome);
      },
    ),
    { numRuns: 600 },
  );
});

it("reads a date with its month's name in each language, as Intl writes it", async () => {
  const locales = [
    "en-US",
    "en-GB",
    "es",
    "pt",
    "fr",
    "de",
    "it",
    "nl",
    "ru",
    "pl",
    "cs",
    "tr",
    "sv",
    "fi",
    "ja",
    "zh",
    "ko",
  ];
  const days = Array.from({ length: 12 }, (_, month) => Date.UTC(2026, month, 17, 9, 30));
  for (const locale of locales)
    for (const style of [{ dateStyle: "long" }, { dateStyle: "medium", timeStyle: "short" }]) {
      const rows = days.map(
        (day, id) =>
          `${id},"${new Date(day).toLocaleString(locale, { timeZone: "UTC", ...style })}"`,
      );
      const history = await historyOf(["Bug ID,Created", ...rows].join("\n"), { period: "month" });
      expect([locale, history.faults, history.tally.end]).toEqual([
        locale,
        Array(12).fill(1),
        "2026-12-17",
      ]);
    }
});

describe("telling tickets from counts", () => {
  it.each([
    ["Date,Defect\n2026-01-05,Crash on save\n2026-01-06,Typo", 2],
    ["Date,Severity\n2026-01-05,High\n2026-01-06,Low", 2],
    ["No.,Date,Reported,Description\n1,2026-01-05,by phone,a\n2,2026-01-06,in QA,b", 2],
    ["No.,Date,Defects,Description\n1,2026-01-05,7,a\n2,2026-01-12,4,b", 11],
    ["Date,Opened,Closed\n2026-01-05,7,1\n2026-01-12,4,3", 11],
  ])("reads %j as %i faults", async (text, faults) => {
    expect(sum((await historyOf(text)).faults)).toBe(faults);
  });

  it.each(["Date,Raised,Closed", "Nr,Datum,Stück"])(
    "never counts the rows of %s as tickets",
    async (header) => {
      const rows = header.startsWith("Nr")
        ? "1,2026-01-05,7\n2,2026-01-12,4"
        : "2026-01-05,7,1\n2026-01-12,4,3";
      const outcome = await read(`${header}\n${rows}`).catch((error) => error);
      expect(outcome instanceof InputError || outcome.layout === "counts").toBe(true);
    },
  );
});

it("falls back on a custom field of versions, and never mixes it in", async () => {
  const text =
    "Issue key,Issue Type,Created,Custom field (Found in),Affects Version/s\nA-1,Bug,2026-01-05,1.0,2.0\nA-2,Bug,2026-01-05,2.0,";
  expect((await historyOf(text, { version: ["2.0"] })).faults).toEqual([2]);
});

describe("doubt", () => {
  const issues = (length, labelsOf) =>
    json(
      Array.from({ length }, (_, day) => ({
        number: day,
        createdAt: at(day),
        labels: labelsOf(day),
      })),
    );
  const page = (more) =>
    json({
      issues: [0, 1].map((day) => ({
        key: day,
        fields: { created: at(day), issuetype: named("Bug") },
      })),
      ...more,
    });

  it.each([
    ["mostly-unlabelled", /26 of 40/, issues(40, (day) => (day % 3 ? [] : ["bug"]))],
    [
      "labelling-changed",
      /stopped around 30 Jan 2026/,
      issues(40, (day) => (day < 25 ? ["bug"] : [])),
    ],
    [
      "labelling-changed",
      /began around 20 Jan 2026/,
      issues(40, (day) => (day < 15 ? [] : ["bug"])),
    ],
    ["labelling-changed", /new label/, issues(40, (day) => [day < 25 ? "bug" : "problem"])],
    ["every-ticket-counted", /"ui".*"label".*"type" to \["any"\]/, issues(5, () => ["ui"])],
    ["every-ticket-counted", /"type" to \["any"\]/, "Issue key,Created\nA-1,2026-01-05"],
    [
      "types-left-out",
      /"type" to \["Bug","Incident"\]/,
      "Issue key,Issue Type,Created\nA-1,Bug,2026-01-05\nA-2,Incident,2026-01-05",
    ],
    ["export-cut-short", /2 of 412 tickets/, page({ total: 412 })],
    ["export-cut-short", /more pages/, page({ nextPageToken: "x" })],
    [
      "export-cut-short",
      /1 of 90 tickets/,
      `<rss><channel><issue total="90"/><item><key>A-1</key><type>Bug</type><created>${at(0)}</created></item></channel></rss>`,
    ],
    [
      "undated-tickets",
      /1 bug.*line 3/,
      "Bug ID,Title,Created\n1,a,2026-01-05\n2,b,\n3,c,2026-01-05\n4,d,2026-01-05",
    ],
    ["resolved-before-created", /line 2.*"time"/, "Bug ID,Created,Closed\n1,2026-01-25,2026-01-05"],
    [
      "bulk-import",
      /40 of 50.*"since" to "2026-01-06"/,
      `Bug ID,Created\n${Array.from({ length: 50 }, (_, id) => `${id},${dateOf(Math.max(id - 39, 0))}`).join("\n")}`,
    ],
  ])("raises %s: %s", async (code, message, text) => {
    const reading = await read(text);
    expect([codesOf(reading), warningOf(reading, code)]).toEqual([
      [code],
      expect.stringMatching(message),
    ]);
  });

  it("is silent where bugs dry up and other work goes on", async () => {
    expect(
      codesOf(await read(issues(60, (day) => [day < 30 && day % 2 ? "bug" : "feature"]))),
    ).toEqual([]);
  });

  it("is silent on a round number of tickets where the reply says that it is whole", async () => {
    const tickets = Array.from({ length: 50 }, (_, day) => ({
      key: day,
      fields: { created: at(day), issuetype: named("Bug") },
    }));
    expect([
      codesOf(await read(json({ issues: tickets }))),
      codesOf(await read(json({ issues: tickets, isLast: true }))),
    ]).toEqual([["export-cut-short"], []]);
  });

  it.each([
    [{ type: ["Bug", "Defekt"] }, /"Defekt".*values are "Bug"/],
    [{ version: ["1.0", "7.0"] }, /"7.0"/],
    [{ keepRejected: true }, /keepRejected/],
    [{ unit: "day" }, /"period"/],
  ])("says that %j has no effect", async (options, message) => {
    expect(
      warningOf(
        await read("Issue key,Issue Type,Version,Created\nA-1,Bug,1.0,2026-01-05", options),
        "option-unused",
      ),
    ).toMatch(message);
  });

  it.each([
    ['{"message":"Bad credentials","status":"401"}', /tracker's error: "Bad credentials"/],
    ['{"errorMessages":["No such project"],"errors":{}}', /tracker's error: "No such project"/],
    ["<rss><channel><item><key>A-1</key>", /cut short/],
    ["<testsuite><testcase/></testsuite>", /not an export of Jira/],
    [
      "Bug ID,Title,Seen date,Filing date\n1,a,2026-01-05,2026-01-06",
      /"Seen date", "Filing date".*"time"/,
    ],
  ])("refuses %s", async (text, message) => {
    expect(await refusal(text)).toMatch(message);
  });
});

describe("a pulled file", () => {
  const tickets = ["1.0", "1.1", "1.1"].map((version, day) => ({
    id: day,
    created: at(day),
    open: day > 0,
    labels: ["bug"],
    affects: [],
    fixVersions: [version],
  }));
  const releases = [
    { version: "v1.0.0", date: dateOf(1) },
    { version: "1.1", date: dateOf(30) },
  ];

  it("brings its release dates, which a table overrides", async () => {
    const text = pulled("github", tickets, { releases });
    expect(streamOf(await historyOf(text, { version: ["1.1"] }))).toMatchObject({
      current: { date: dateOf(30) },
      releases: [{ version: "v1.0.0" }, { version: "1.1" }],
    });
    const table = { name: "table", content: `version,date\n1.1,${dateOf(44)}` };
    expect(streamOf(await historyOf(text, { version: ["1.1"], releases: table }))).toMatchObject({
      current: { date: dateOf(44) },
      releases: [{ version: "v1.0.0" }, { version: "1.1" }],
    });
  });

  it("says which date it lacks", async () => {
    const reading = await read(pulled("github", tickets, { releases: releases.slice(0, 1) }), {
      version: ["1.1"],
    });
    expect([
      streamOf(reading.history).current.date,
      warningOf(reading, "release-dates-missing"),
    ]).toEqual([null, expect.stringMatching(/"1.1".*"releases"/)]);
  });

  it("names the --until that counts the quiet weeks before the pull", async () => {
    expect(
      warningOf(
        await read(pulled("github", tickets, { pulledAt: at(40) })),
        "quiet-since-last-ticket",
      ),
    ).toContain(`"until" to "${dateOf(40)}"`);
  });

  it.each([
    [{ version: 2 }, /later release/],
    [{ tracker: "other" }, /field tracker/],
    [{ tickets: [3] }, /field tickets\[0\]/],
    [{ releases: [{ version: "1.0", date: "soon" }] }, /field releases\[0\]/],
  ])("is refused with %j", async (change, message) => {
    expect(await refusal(pulled("github", tickets, change))).toMatch(message);
  });
});
