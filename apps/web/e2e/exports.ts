const HEADER = "Issue key,Issue Type,Priority,Affects Version/s,Created,Resolved";
const SEVERITIES = ["Major", "Minor", "Major", "Critical", "Major", "Minor", "Blocker"];
const RELEASE_DAYS = 120;

export const dayOf = (day) => new Date(Date.UTC(2020, 0, 6 + day)).toISOString().slice(0, 10);
/** The release day of version 1.`at` in `inventedExport`. */
export const releaseDay = (at) => dayOf(RELEASE_DAYS * (at + 1));

/** A Jira export of versions 1.0 and on, which ends three weeks before the last is due, or `later` days on. */
export function inventedExport({ seed = 1, versions = 6, later = 0, seesLaterFixes = false } = {}) {
  let state = seed;
  const random = () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
  const end = RELEASE_DAYS * versions - 21 + later;
  const rows = Array.from({ length: 90 * versions }, (_, at) => {
    const version = at % versions;
    const created = Math.floor(RELEASE_DAYS * (version + random() + random() * random()));
    const resolved = created + Math.floor(60 * random());
    const fixed = resolved <= end + (seesLaterFixes ? 5 : 0) ? dayOf(resolved) : "";
    const cells = [`T-${at}`, "Bug", SEVERITIES[at % 7], `1.${version}`, dayOf(created), fixed];
    return created <= end ? [cells.join()] : [];
  }).flat();
  const last = `T-${90 * versions},Task,Minor,,${dayOf(end)},`;
  return { name: "Jira.csv", content: [HEADER, ...rows, last].join("\n") };
}
