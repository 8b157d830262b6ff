import type { Analysis } from "@shipwhen/planner";
import { forecastTable } from "@shipwhen/planner/wording";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Card, csvFile } from "../components/card";
import { ChartCard } from "../components/chart-card";
import { DataTable } from "../components/data-table";
import { TextField } from "../components/fields";
import { useAnswer } from "../components/use-answer";
import type { Session } from "../state/session";

export function ForecastView({
  session,
  analysis,
}: {
  session: Session;
  analysis: Analysis;
}): VNode {
  const [question, setQuestion] = useState({ within: "", target: "" });
  const { value: forecast, trouble } = useAnswer(
    () =>
      session.engine.forecast({
        within: question.within || undefined,
        target: question.target
          ? { measure: "intensity", value: Number(question.target) }
          : undefined,
      }),
    [question, analysis.plan],
  );
  const unit = analysis.plan.unit ?? "time unit";
  const setter =
    (name: keyof typeof question) =>
    (text: string): string | undefined => {
      if (name === "target" && text.trim() && !(Number(text) > 0))
        return "Give a number above 0, such as 0.5.";
      setQuestion({ ...question, [name]: text.trim() });
      return undefined;
    };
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
            error={trouble?.advice}
          />
          <TextField
            label="Target rate"
            unit={`per ${unit}`}
            fallback="none"
            value={question.target}
            onText={setter("target")}
          />
        </div>
        {forecast && (
          <>
            <p aria-live="polite">
              <strong>{forecast.answer}</strong>
            </p>
            <DataTable label="Forecast" table={forecastTable(forecast)} />
          </>
        )}
      </Card>
      <ChartCard id="history" analysis={{ ...analysis, forecast: forecast ?? analysis.forecast }} />
    </>
  );
}
