import {
  AssumptionError,
  type Assumptions,
  createStudy,
  getAssumption,
  plainFigures,
  setAssumption,
} from "@shipwhen/planner";
import { converse } from "../io/ask";
import { adviceInFlags } from "../io/flags";
import { say } from "../print/respond";
import type { Opened } from "../study/open-study";

export const BLANK_FIGURES = Object.fromEntries(
  Object.keys(plainFigures).map((name) => [name, null]),
);

export const FILL_IN =
  'To see whether a delay would pay, fill in testingCost, lateCost and escapeCost under "figures" when you are ready. An editor such as VS Code explains each field as you point at it. Then run:';

/** Asks for each of the team's figures that is not yet given, until it can be read or is skipped. */
export function askFigures({ reading, assumptions: given }: Opened): Promise<Assumptions> {
  return converse(async (ask) => {
    let assumptions = given;
    say(
      "The first three figures are needed to say whether a delay would pay. Rough ones will do. Press Enter to skip one.",
    );
    for (const [name, { question, help, example }] of Object.entries(plainFigures)) {
      const path = `figures.${name}`;
      if (getAssumption(assumptions, path) !== undefined) continue;
      say("");
      say(`${question} ${help}`);
      const prompt = `(such as ${name === "due" && !reading?.history.calendar ? "24" : example}) > `;
      for (let typed = await ask(prompt); typed !== ""; typed = await ask(prompt)) {
        const trial = setAssumption(assumptions, path, typed);
        try {
          await createStudy({ history: reading?.history, assumptions: trial });
          assumptions = trial;
          break;
        } catch (error) {
          if (!(error instanceof AssumptionError)) throw error;
          say(`${error.problem} ${adviceInFlags(error)}`);
        }
      }
    }
    return assumptions;
  });
}
