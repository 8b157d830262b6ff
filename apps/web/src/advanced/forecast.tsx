import type { Analysis } from "@shipwhen/planner";
import { forecastTable } from "@shipwhen/planner/wording";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Card, csvFile } from "../components/card";
import { ChartCard } from "../components/chart-card";
import { DataTable } from "../components/data-table";
import { TextField } from "../components/fields";
import { Answer } from "../components/prose";
import { useAnswer } from "../components/use-answer";
import { session } from "../state/session";
import { settingOf, type Work } from "../state/work";

/** The faults to come over a span of the user's choice, and the time to a target. */
export function ForecastView({ work, analysis }: { work: Work; analysis: Analysis }): VNode {
  const [question, setQuestion] = useState({ within: "", target: "" });
  const hasTarget = Number(question.target) > 0;
  const { value: forecast, trouble } = useAnswer(
    () =>
      session.engines.quick.forecast(settingOf(work), {
        within: question.within || undefined,
        target: hasTarget ? { measure: "intensity", value: Number(question.target) } : undefined,
      }),
    [question, work],
  );
  const unit = analysis.plan.unit ?? "time unit";
  const setter =
    (name: keyof typeof question) =>
    (text: string): void =>
      setQuestion({ ...question, [name]: text.trim() });
  return (
    <>
      <Card
        title="If testing goes on"
        file={forecast && csvFile("forecast", ({ forecastCsv }) => forecastCsv(forecast))}
      >
        <div class="field-grid">
          <TextField
            label="Look ahead"
            unit={`${unit}s`}
            fallback="automatic"
            value={question.within}
            onText={setter("within")}
            error={trouble}
          />
          <TextField
            label="Target rate"
            unit={`per ${unit}`}
            fallback="none"
            value={question.target}
            onText={setter("target")}
            error={question.target !== "" && !hasTarget && "Give a number above 0, such as 0.5."}
          />
        </div>
        {forecast && (
          <>
            <p aria-live="polite">
              <strong>
                <Answer text={forecast.answer} />
              </strong>
            </p>
            <DataTable label="Forecast" table={forecastTable(forecast)} />
          </>
        )}
      </Card>
      <ChartCard id="history" analysis={{ ...analysis, forecast: forecast ?? analysis.forecast }} />
    </>
  );
}
