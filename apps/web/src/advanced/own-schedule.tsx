import type { Analysis, Surface, Time } from "@shipwhen/planner";
import { evaluationTable, formatTime } from "@shipwhen/planner/wording";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../components/buttons";
import { Card } from "../components/card";
import { ChartCard } from "../components/chart-card";
import { DataTable } from "../components/data-table";
import { TextField } from "../components/fields";
import { Answer } from "../components/prose";
import { useAnswer } from "../components/use-answer";
import { session } from "../state/session";
import { settingOf, type Work } from "../state/work";

interface Times {
  release: Time;
  stopTesting: Time;
}

const LABELS = { release: "Release", stopTesting: "Stop testing" };

/** Prices a release and a stop that the user picks, against the best plan. */
export function OwnSchedule({
  work,
  analysis,
  surface,
}: {
  work: Work;
  analysis: Analysis;
  surface: Surface;
}): VNode {
  const { plan } = analysis;
  const isReleased = surface.conventional.length === 0;
  const fixed = surface.fieldTesting[0].release;
  const best = plan.recommended && plan.policies[plan.recommended];
  const [picked, setPicked] = useState<Times | null>(null);
  const pick = picked ?? {
    release: best?.release ?? fixed,
    stopTesting: best?.stopTesting ?? surface.from,
  };
  const release = isReleased ? fixed : pick.release;
  const { value: evaluation, trouble } = useAnswer(
    () =>
      session.engines.quick.evaluate(settingOf(work), {
        release,
        stopTesting: pick.stopTesting === release ? undefined : pick.stopTesting,
      }),
    [release, pick.stopTesting, work],
  );
  const current = {
    release: evaluation?.release ?? fixed,
    stopTesting: evaluation?.stopTesting ?? fixed,
  };

  // A round step, a few hundred to the range, so that picked times read well.
  const step = 10 ** Math.round(Math.log10((surface.to - surface.from) / 200));
  const tidy = (time: number): number =>
    Math.min(
      Math.max(Number((Math.round(time / step) * step).toPrecision(12)), surface.from),
      surface.to,
    );
  function move(name: keyof Times, time: number): void {
    if (name === "release")
      setPicked({ release: time, stopTesting: Math.max(current.stopTesting, time) });
    else setPicked({ release: Math.min(current.release, time), stopTesting: time });
  }
  function type(name: keyof Times, text: string): void {
    const time = Number.isFinite(Number(text || "none")) ? Number(text) : text;
    const stop =
      typeof time === "number" ? current.stopTesting : formatTime(plan, current.stopTesting);
    const isPastStop = name === "release" && time > stop;
    setPicked({ ...pick, [name]: time, ...(isPastStop && { stopTesting: time }) });
  }
  function shown(time: Time): string {
    if (typeof time === "string") return time;
    return plan.calendar ? formatTime(plan, time) : String(Number(time.toPrecision(4)));
  }
  const names: (keyof Times)[] = isReleased ? ["stopTesting"] : ["release", "stopTesting"];
  const blamed = trouble?.field === "release" ? "release" : "stopTesting";

  return (
    <>
      <Card title="Try your own times" span="wide">
        <div class="field-grid">
          {names.map((name) => (
            <div key={name}>
              <TextField
                label={LABELS[name]}
                unit={plan.calendar ? "date" : (plan.unit ?? "time")}
                value={shown(pick[name])}
                error={name === blamed && trouble}
                onText={(text) => type(name, text)}
              />
              <input
                type="range"
                aria-label={`${LABELS[name]} slider`}
                aria-valuetext={formatTime(plan, current[name])}
                min={surface.from}
                max={Math.max(surface.to, current.stopTesting)}
                step={step}
                value={typeof pick[name] === "number" ? pick[name] : current[name]}
                onInput={(event) => move(name, event.currentTarget.valueAsNumber)}
              />
            </div>
          ))}
        </div>
        <p aria-live="polite" class="reply">
          {evaluation && <Answer text={evaluation.answer} />}
        </p>
        <p class="muted row">
          You can also press anywhere on a chart.
          {picked && best && (
            <Button label="Back to the best plan" kind="small" onClick={() => setPicked(null)} />
          )}
        </p>
      </Card>
      <ChartCard
        id="surface"
        analysis={analysis}
        marker={evaluation}
        onPick={(x, y) => setPicked({ release: tidy(x), stopTesting: tidy(Math.max(x, y)) })}
      />
      <ChartCard
        id="utility"
        span={isReleased ? "wide" : undefined}
        analysis={analysis}
        marker={evaluation}
        onPick={(x) => move(isReleased ? "stopTesting" : "release", tidy(x))}
      />
      {evaluation && (
        <Card title="Against the best plan" span="wide">
          <DataTable label="Your schedule" table={evaluationTable(evaluation, plan)} />
        </Card>
      )}
    </>
  );
}
