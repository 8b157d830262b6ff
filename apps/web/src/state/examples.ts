import type { InputFile } from "@shipwhen/data";
import type { Assumptions } from "@shipwhen/planner";
import { borrowed, type Work } from "./work";

/** Each is fetched only when an example needs it. */
const FILES = {
  "project-simulated.csv": () => import("../../../../examples/project-simulated.csv?raw"),
  "project-releases.csv": () => import("../../../../examples/project-releases.csv?raw"),
  "project-figures.json": () => import("../../../../examples/project-figures.json?raw"),
  "github-simulated.json": () => import("../../../../examples/github-simulated.json?raw"),
  "tandem.csv": () => import("../../../../examples/tandem.csv?raw"),
  "tandem-figures.json": () => import("../../../../examples/tandem-figures.json?raw"),
  "post-release-simulated.csv": () => import("../../../../examples/post-release-simulated.csv?raw"),
  "paper.json": () => import("../../../../examples/paper.json?raw"),
};
type FileName = keyof typeof FILES;

export interface Example {
  /** Tabs remember it, so it must not change. */
  id: string;
  title: string;
  /** What in it is not real. It stays beside the title for as long as the example is on show. */
  tag: string;
  description: string;
  history?: FileName;
  releases?: FileName;
  version?: string[];
  assumptions: Assumptions | FileName;
  testers?: number;
}

const figures = { testingCost: "$9,000/week", lateCost: "$15,000/week", escapeCost: "$5,000" };

export const examples: Example[] = [
  {
    id: "Six releases",
    title: "Six releases",
    tag: "Simulated, invented costs",
    description: "A tracker's export, three weeks before version 3.5 is due.",
    history: "project-simulated.csv",
    releases: "project-releases.csv",
    version: ["3.5"],
    assumptions: "project-figures.json",
    testers: 4,
  },
  {
    id: "GitHub",
    title: "GitHub project",
    tag: "Simulated, invented costs",
    description: "Bug reports that name no version, eleven days before 2.14 is due.",
    history: "github-simulated.json",
    assumptions: { name: "A simulated GitHub project, with invented costs", figures },
  },
  {
    id: "Tandem",
    title: "Tandem Computers",
    tag: "Real bugs, invented costs",
    description: "Twenty weeks of bug counts and test hours, published by Wood (1996).",
    history: "tandem.csv",
    assumptions: "tandem-figures.json",
  },
  {
    id: "After release",
    title: "After a release",
    tag: "Simulated bugs, no costs",
    description: "The release is out, and the question left is when the testers can stop.",
    history: "post-release-simulated.csv",
    assumptions: { name: "Simulated data, released at week 20", released: 20 },
  },
  {
    id: "The paper",
    title: "The paper's scenario",
    tag: "The paper's parameters",
    description: "The worked example of the model, with its two policies side by side.",
    assumptions: "paper.json",
  },
];

export function exampleOf({ origin }: Work): Example | undefined {
  return examples.find(({ id }) => id === origin?.id);
}

const textOf = async (name: FileName): Promise<string> => (await FILES[name]()).default;
const fileOf = async (name: FileName): Promise<InputFile> => ({
  name,
  content: await textOf(name),
});

export async function loadExample(example: Example): Promise<Work> {
  const { id, history, version, assumptions: given, testers } = example;
  const [file, releases, assumptions] = await Promise.all([
    history && fileOf(history),
    example.releases && fileOf(example.releases),
    typeof given === "string" ? textOf(given).then(JSON.parse) : given,
  ]);
  const source = file ? { file, options: releases ? { version, releases } : {} } : null;
  return borrowed(id, { source, assumptions, testers });
}
