import { borrowed, type HistoryFile, type Work } from "./work";

export interface Example {
  /** Tabs remember it, so it must not change. */
  id: string;
  title: string;
  /** What in it is not real. It stays beside the title for as long as the example is on show. */
  tag: string;
  description: string;
  load(): Promise<Pick<Work, "source" | "assumptions" | "testers">>;
}

const text = async (module: Promise<{ default: string }>): Promise<string> =>
  (await module).default;
const fileOf = (
  name: string,
  content: string,
  options: HistoryFile["options"] = {},
): HistoryFile => ({
  file: { name, content },
  options,
});

export const examples: Example[] = [
  {
    id: "Six releases",
    title: "A project of six releases",
    tag: "Simulated, invented costs",
    description: "A tracker's export, three weeks before version 3.5 is due.",
    async load() {
      const [tickets, dates] = await Promise.all([
        text(import("../../../../examples/project-simulated.csv?raw")),
        text(import("../../../../examples/project-releases.csv?raw")),
      ]);
      return {
        source: fileOf("project-simulated.csv", tickets, {
          version: ["3.5"],
          releases: { name: "project-releases.csv", content: dates },
        }),
        assumptions: {
          name: "A simulated project, with invented costs",
          figures: { testingCost: "$9,000/week", lateCost: "$15,000/week", escapeCost: "$5,000" },
        },
        testers: 4,
      };
    },
  },
  {
    id: "GitHub",
    title: "A project on GitHub",
    tag: "Simulated, invented costs",
    description: "Bug reports that name no version, eleven days before 2.14 is due.",
    load: async () => ({
      source: fileOf(
        "github-simulated.json",
        await text(import("../../../../examples/github-simulated.json?raw")),
      ),
      assumptions: {
        name: "A simulated GitHub project, with invented costs",
        figures: { testingCost: "$9,000/week", lateCost: "$15,000/week", escapeCost: "$5,000" },
      },
    }),
  },
  {
    id: "Tandem",
    title: "Tandem Computers",
    tag: "Real faults, invented costs",
    description: "Twenty weeks of fault counts and test hours, published by Wood (1996).",
    async load() {
      const [counts, figures] = await Promise.all([
        text(import("../../../../examples/tandem.csv?raw")),
        text(import("../../../../examples/tandem-figures.json?raw")),
      ]);
      return { source: fileOf("tandem.csv", counts), assumptions: JSON.parse(figures) };
    },
  },
  {
    id: "After release",
    title: "After a release",
    tag: "Simulated faults, no costs",
    description: "The release is out, and the question left is when the testers can stop.",
    load: async () => ({
      source: fileOf(
        "post-release-simulated.csv",
        await text(import("../../../../examples/post-release-simulated.csv?raw")),
      ),
      assumptions: { name: "Simulated data, released at week 20", released: 20 },
    }),
  },
  {
    id: "The paper",
    title: "The paper's scenario",
    tag: "The paper's parameters",
    description: "The worked example of the model, with its two policies side by side.",
    load: async () => ({
      source: null,
      assumptions: JSON.parse(await text(import("../../../../examples/paper.json?raw"))),
    }),
  },
];

export function exampleOf({ origin }: Work): Example | undefined {
  return examples.find(({ id }) => id === origin?.id);
}

export async function loadExample({ id, load }: Example): Promise<Work> {
  return borrowed(id, await load());
}
