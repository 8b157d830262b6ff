import type { Analysis } from "@shipwhen/planner";
import {
  assumptionTable,
  backtestTable,
  describeEvidence,
  describeFits,
  describeFlips,
  describeInfeasible,
  frontierTable,
  modelTable,
  policyTable,
} from "@shipwhen/planner/wording";
import type { VNode } from "preact";
import { Card, csvFile, Sentences } from "../components/card";
import { ChartCard } from "../components/chart-card";
import { DataTable } from "../components/data-table";

interface ViewProps {
  analysis: Analysis;
}

export function DecisionView({ analysis }: ViewProps): VNode {
  const { plan } = analysis;
  const policies = policyTable(plan);
  const [first, second] =
    plan.recommended === "conventional"
      ? (["conventional", "fieldTesting"] as const)
      : (["fieldTesting", "conventional"] as const);
  return (
    <>
      <ChartCard id="history" analysis={analysis} />
      <ChartCard id={first} analysis={analysis} />
      {!plan.evidence && <ChartCard id={second} analysis={analysis} />}
      {policies && (
        <Card
          title={policies.headers.length > 2 ? "The two policies" : "The plan in figures"}
          span={plan.evidence ? "tall" : undefined}
          file={csvFile("plan", ({ planCsv }) => planCsv(plan))}
        >
          <DataTable label="Policies" table={policies} />
          <Sentences kind="warnings" items={describeInfeasible(plan)} />
        </Card>
      )}
      <ChartCard id="cost" analysis={analysis} />
      {plan.evidence && (
        <>
          <ChartCard id={second} analysis={analysis} />
          <Card title="What the history shows" span={policies ? "wide" : undefined}>
            <Sentences items={describeEvidence(plan, plan.evidence)} />
          </Card>
        </>
      )}
    </>
  );
}

export function TradeOffsView({
  analysis,
  isComplete,
}: ViewProps & { isComplete: boolean }): VNode {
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
      {!sensitivity && (
        <p class="card muted">
          {isComplete ? "Trade-offs need a feasible plan." : "Varying each assumption…"}
        </p>
      )}
    </>
  );
}

export function DiagnosticsView({ analysis }: ViewProps): VNode {
  const { plan, fit, backtest } = analysis;
  // Field names are for those who edit files, and would push the values off a phone's screen.
  const { headers, rows } = assumptionTable(plan);
  const assumptions = {
    headers: headers.toSpliced(1, 1),
    rows: rows.map((row) => row.toSpliced(1, 1)),
    textColumns: 2,
  };
  const known = new Set(plan.warnings.map(({ code }) => code));
  const unseen = (warnings: Analysis["plan"]["warnings"]): string[] =>
    warnings.filter(({ code }) => !known.has(code)).map(({ message }) => message);
  return (
    <>
      {fit && (
        <Card
          title="Each family's fit"
          span="wide"
          file={csvFile("models", ({ modelsCsv }) => modelsCsv(fit))}
        >
          <p>{fit.answer}</p>
          <DataTable label="Fits" table={modelTable(fit)} />
          <Sentences kind="sentences muted" items={describeFits(fit)} />
          <Sentences kind="warnings" items={unseen(fit.warnings)} />
        </Card>
      )}
      <ChartCard id="trend" analysis={analysis} />
      <ChartCard id="effort" analysis={analysis} />
      <ChartCard id="backtest" analysis={analysis} />
      {backtest && (
        <Card title="The backtest in figures">
          <p>{backtest.answer}</p>
          {backtest.status === "ok" && (
            <DataTable label="Backtest" table={backtestTable(backtest)} />
          )}
          <Sentences kind="warnings" items={unseen(backtest.warnings)} />
        </Card>
      )}
      <Card title="Every assumption, and where it came from" span="wide">
        <DataTable label="Assumptions" table={assumptions} />
      </Card>
    </>
  );
}
