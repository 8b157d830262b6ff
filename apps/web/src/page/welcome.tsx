import type { VNode } from "preact";
import { ExampleList, OpenButton, PasteButton } from "./ways-in";

const QUESTIONS = [
  "Which bugs are in the way, and will they be closed in time?",
  "Will this release be rougher than our usual one?",
  "Would a delay pay, and when can the testers stop?",
];

/** The page before there is work: what Shipwhen does, and the two ways in. */
export function Welcome(): VNode {
  return (
    <div class="welcome">
      <div class="pitch">
        <h2>When do we ship, and when do we stop testing?</h2>
        <p>
          Shipwhen reads the bugs that your team has logged, and puts what a release meeting needs
          on one card. Only the last question needs your costs.
        </p>
        <ol>
          {QUESTIONS.map((question) => (
            <li key={question}>{question}</li>
          ))}
        </ol>
      </div>
      <section class="drop" aria-labelledby="drop-title">
        <h2 id="drop-title">Drop your bug history here</h2>
        <p class="muted">
          An export from Jira, GitHub, GitLab, Azure DevOps or another tracker, a spreadsheet of
          weekly counts, or a shipwhen.json. Add a table of release dates if you have one.
        </p>
        <div class="row">
          <OpenButton />
          <PasteButton />
        </div>
        <p class="muted">It is read in this browser, and sent nowhere.</p>
      </section>
      <section class="wide part" aria-labelledby="examples-title">
        <h2 id="examples-title">Or try an example</h2>
        <ExampleList />
      </section>
    </div>
  );
}
