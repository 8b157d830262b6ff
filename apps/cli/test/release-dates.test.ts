import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { inScratchFolder } from "../../../test/run-cli";

function workplace() {
  const place = inScratchFolder();
  const write = (name, ...lines) => writeFileSync(join(place.folder, name), lines.join("\n"));
  write(
    "bugs.csv",
    "Bug ID,Created,Version,Status",
    "1,2026-01-05,1.0,Live",
    "2,2026-02-02,1.1,Open",
  );
  return { ...place, write };
}
const [table, repository] = [workplace(), workplace()];

it("remembers the first date in a project, until the user says that the move was for features", () => {
  const { run, json, write } = table;
  const plan = (date) => write("dates.csv", "version,date", "1.0,2026-01-10", `1.1,${date}`);
  plan("2026-03-01");
  run("init bugs.csv --project --releases dates.csv --version 1.1 --closed Live");
  plan("2026-04-01");
  expect(json("inspect").releases.current).toMatchObject({
    date: "2026-04-01",
    firstPlanned: "2026-03-01",
  });
  expect(run("inspect").stdout).toMatch(/status +Live +1\n/);
  expect(json("inspect --version 1.0").releases.current.firstPlanned).toBeUndefined();
  run("init --project --first-planned 2026-04-01");
  expect(json("inspect").releases.current.firstPlanned).toBeUndefined();
  plan("2026-05-01");
  expect(json("inspect").releases.current.firstPlanned).toBe("2026-04-01");
});

it("takes the dates from a repository's tags", () => {
  const { run, json, folder } = repository;
  const git = (line, date = "2026-01-01") =>
    execFileSync(
      "git",
      ["-c", "user.name=a", "-c", "user.email=a@example.org", ...line.split(" ")],
      {
        cwd: folder,
        env: { PATH: process.env.PATH, GIT_COMMITTER_DATE: `${date}T12:00:00Z` },
      },
    );
  const errorOf = () =>
    run("inspect bugs.csv --releases .", { env: { GIT_CEILING_DIRECTORIES: join(folder, "..") } })
      .stderr;
  expect(errorOf()).toMatch(/could not list its tags/);
  git("init -q -b main");
  git("commit -q --allow-empty -m a", "2026-01-10");
  expect(errorOf()).toMatch(/no tag that names a version/);
  git("tag v1.0.0");
  git("tag -m b v1.1.0", "2026-01-30");
  expect(run("init bugs.csv --project --releases . --version 1.1").status).toBe(0);
  const { current, others } = json("inspect").releases;
  expect([others[0].date, current.date]).toEqual(["2026-01-10", "2026-01-30"]);
});
