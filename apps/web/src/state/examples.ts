import paper from "../../../../examples/paper.json?raw";
import postRelease from "../../../../examples/post-release-simulated.csv?raw";
import tandem from "../../../../examples/tandem.csv?raw";
import type { Work } from "./work";

const history = (name: string, content: string): Work["source"] => ({
  file: { name, content },
  options: {},
});

export const examples: { label: string; work: Work }[] = [
  {
    label: "Tandem",
    work: {
      source: history("tandem.csv", tandem),
      assumptions: { name: "Tandem Computers, release 1 (Wood, 1996)" },
    },
  },
  { label: "The paper", work: { source: null, assumptions: JSON.parse(paper) } },
  {
    label: "After release",
    work: {
      source: history("post-release-simulated.csv", postRelease),
      assumptions: { name: "Simulated data, released at week 20", released: 20 },
    },
  },
];

/** The example that this work is, while it is untouched. */
export function exampleOf(work: Work): (typeof examples)[number] | undefined {
  return examples.find((example) => example.work === work);
}
