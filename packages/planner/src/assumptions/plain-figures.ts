/** A figure that a team knows, described for a manager. */
export interface PlainFigure {
  label: string;
  /** How to ask for it. */
  question: string;
  help: string;
  example: string;
  /** The paper's fields that it stands for. Any of those that is given as well has the last word. */
  mapsTo: readonly string[];
}

const table = {
  testingCost: {
    label: "Cost of testing",
    question: "What does testing cost at its present pace?",
    help: "Testers' time, machines and licences, for a stated stretch of time.",
    example: "9000/week",
    mapsTo: ["costs.effort"],
  },
  lateCost: {
    label: "Cost of being late",
    question: "What does each week of lateness cost?",
    help: "Lost sales and penalties after the promised date, or from now where there is none. It may be 0.",
    example: "15000/week",
    mapsTo: ["costs.delay"],
  },
  escapeCost: {
    label: "Cost of an escaped bug",
    question: "What does one bug cost when a user finds it?",
    help: 'The fix, the patch, support and lost goodwill. By severity, write "critical=20k, other=2k", where critical covers anything worse.',
    example: "5000",
    mapsTo: ["costs.fieldUserFix", "costs.postTestingFix"],
  },
  due: {
    label: "Promised release",
    question: "When is the release promised for?",
    help: "A date, or a time where the history has no dates. Lateness is counted from then.",
    example: "May 15",
    mapsTo: [],
  },
  fixCost: {
    label: "Cost of a bug found in-house",
    question: "What does one bug cost when your testers find it?",
    help: "Triage, fix, review and retest. Left out, it counts as nothing.",
    example: "400",
    mapsTo: ["costs.inHouseFix", "costs.fieldTesterFix"],
  },
  support: {
    label: "Time in use",
    question: "How long will this release be in use?",
    help: "Counted from its release. Bugs that would surface later cost nothing. Left out, it is 2 years.",
    example: "1 year",
    mapsTo: ["lifecycle"],
  },
  usersShare: {
    label: "Users' share of bugs",
    question: "Of the bugs reported after a release, how many come from users?",
    help: "Your own team finds the rest. Left out, it is learnt from tickets that say who found them, or else taken as about 40%.",
    example: "60%",
    mapsTo: [],
  },
  maxOpen: {
    label: "Most open bugs",
    question: "How many bugs may be open when you ship?",
    help: "A severity counts the worse ones too, and a bare number counts them all. The release is blocked while more are open.",
    example: "blocker=0",
    mapsTo: [],
  },
};

export type PlainFigureName = keyof typeof table;

/** The fields of the assumptions' `figures` section. The first three are needed for a date. */
export const plainFigures: Readonly<Record<PlainFigureName, PlainFigure>> = table;

export const plainFigureNames = Object.keys(table) as PlainFigureName[];
