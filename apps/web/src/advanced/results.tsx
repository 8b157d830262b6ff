import type { Analysis, Plan } from "@shipwhen/planner";
import {
  assumptionTable,
  describeCertainty,
  describeEvidence,
  describeFits,
  describeFlips,
  describeInfeasible,
  frontierTable,
  mappingTable,
  modelTable,
  policyTable,
  terms,
} from "@shipwhen/planner/wording";
import type { VNode } from "preact";
import { Card, csvFile } from "../components/card";
import { ChartCard } from "../components/chart-card";
import { DataTable } from "../components/data-table";
import { Sentences, Unbroken } from "../components/prose";
import { Warnings } from "../components/remedies";
import { useAnswer } from "../components/use-answer";
import { Findings } from "../questions/question";
import { session } from "../state/session";
import type { Shown } from "../state/shown";
import { settingOf } from "../state/work";
import { labelOfField } from "../words/label-of-field";
import { originOf } from "./origin-of";

export function Policies({ shown, analysis }: { shown: Shown; analysis: Analysis }): VNode {
  const { plan, work, isComplete } = shown;
  const answer = useAnswer(() => session.engines.slow.ranges(settingOf(work)), [work], isComplete);
  const ranged = answer.isBusy ? undefined : answer.value;
  const policies = policyTable(plan);
  const certainty = ranged ? describeCertainty(ranged) : [];
  return (
    <>
      {policies && (
        <Card
          title="The plan in figures"
          span="tall"
          file={csvFile("plan", ({ planCsv }) => planCsv(plan))}
        >
          <DataTable label="Policies" table={policies} />
          <Sentences kind="warnings" items={describeInfeasible(plan)} />
        </Card>
      )}
      <ChartCard id="cost" analysis={analysis} />
      {(["fieldTesting", "conventional"] as const)
        // A scenario's own policy is the verdict's chart.
        .filter((policy) => plan.evidence || policy !== plan.recommended)
        .map((policy) => (
          <ChartCard key={policy} id={policy} analysis={analysis} />
        ))}
      {certainty.length > 0 && (
        <Card
          title={
            ranged?.uncertainty ? "How sure this is, as 90% ranges" : "How much the date matters"
          }
          span="wide"
        >
          <Findings items={certainty} />
        </Card>
      )}
      <Card title="Terms" span="wide">
        <Findings items={Object.entries(terms).map(([label, text]) => ({ label, text }))} />
      </Card>
    </>
  );
}

export function AssumptionOrigins({ plan }: { plan: Plan }): VNode {
  const rows = assumptionTable(plan).rows.map(([label, path, , value]) => [
    label,
    originOf(plan, path) ?? "",
    value,
  ]);
  const first = (row: string[]): number => Number(row[1] === "placeholder");
  const mapping = mappingTable(plan);
  return (
    <>
      <div class="wide">
        <DataTable
          label="Assumptions"
          table={{
            headers: ["Assumption", "Source", "Value"],
            rows: rows.toSorted((a, b) => first(b) - first(a)),
            textColumns: 2,
          }}
        />
      </div>
      {mapping && (
        <Card title="Your figures as the paper's costs" span="wide">
          <DataTable
            label="Your figures"
            table={{
              ...mapping,
              rows: mapping.rows.map(([figure, path, value]) => [
                figure,
                labelOfField(path) ?? path,
                value,
              ]),
            }}
          />
        </Card>
      )}
    </>
  );
}

export function TradeOffs({ analysis }: { analysis: Analysis }): VNode {
  const { frontier, sensitivity } = analysis;
  return (
    <>
      <ChartCard id="frontier" analysis={analysis} />
      <ChartCard id="sensitivity" analysis={analysis} />
      {sensitivity && (
        <Card
          title="Where the policy flips"
          span="wide"
          file={csvFile("sensitivity", ({ sensitivityCsv }) => sensitivityCsv(sensitivity))}
        >
          <Sentences items={describeFlips(sensitivity)} />
        </Card>
      )}
      {frontier && frontier.points.length > 0 && (
        <Card
          title="The frontier in figures"
          span="wide"
          file={csvFile("frontier", ({ frontierCsv }) => frontierCsv(frontier))}
        >
          <div class="preview">
            <DataTable label="Frontier" table={frontierTable(frontier)} />
          </div>
        </Card>
      )}
      {!sensitivity && <p class="muted">Trade-offs need a feasible plan.</p>}
    </>
  );
}

export function Diagnostics({ analysis }: { analysis: Analysis }): VNode {
  const { plan, fit } = analysis;
  const known = new Set(plan.warnings.map(({ code }) => code));
  return (
    <>
      {plan.evidence && (
        <Card title="What the history shows" span="wide">
          <Sentences items={describeEvidence(plan, plan.evidence)} />
        </Card>
      )}
      {fit && (
        <Card
          title="Each family's fit"
          span="wide"
          file={csvFile("models", ({ modelsCsv }) => modelsCsv(fit))}
        >
          <p>
            <Unbroken text={fit.answer} />
          </p>
          <DataTable label="Fits" table={modelTable(fit)} />
          <Sentences kind="sentences muted" items={describeFits(fit)} />
          <Warnings items={fit.warnings.filter(({ code }) => !known.has(code))} />
        </Card>
      )}
      <ChartCard id="trend" analysis={analysis} />
      <ChartCard id="effort" analysis={analysis} />
    </>
  );
}
