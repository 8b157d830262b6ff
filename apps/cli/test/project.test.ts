import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { inScratchFolder, root } from "../../../test/run-cli";

const FIGURES = "--testing-cost 2000 --late-cost 6000 --escape-cost 3000";

function workplace(...examples) {
  const place = inScratchFolder();
  const at = (name) => join(place.folder, name);
  for (const name of examples) copyFileSync(join(root, "examples", name), at(name));
  return {
    ...place,
    at,
    saved: (name = "shipwhen.json") => JSON.parse(readFileSync(at(name), "utf8")),
    write: (name, fields) =>
      writeFileSync(
        at(name),
        JSON.stringify({ format: "shipwhen-project", version: 1, ...fields }),
      ),
  };
}
const lastCommand = (text) => [...text.matchAll(/^ {2}shipwhen (.*)$/gm)].at(-1)[1];

describe("a project with a release table", () => {
  const { run, json, saved, at } = workplace("project-simulated.csv", "project-releases.csv");
  const typed =
    "project-simulated.csv --releases project-releases.csv --version 3.5 --where Priority!=Trivial --keep-rejected";

  it("is saved by the command that plan suggests, with every flag that was given", () => {
    const hint = lastCommand(run(`plan ${typed} --due "May 20" --details`).stdout);
    expect(run(hint).status).toBe(0);
    expect(saved()).toMatchObject({
      source: "project-simulated.csv",
      releases: "project-releases.csv",
      read: { version: ["3.5"], where: ["Priority!=Trivial"], keepRejected: true },
      assumptions: { figures: { due: "2026-05-20", escapeCost: null } },
    });
    expect(saved(saved().$schema).title).toBe("Shipwhen project");
    expect(lastCommand(run("plan --details").stdout)).toBe("init");
  });

  it("serves any command with no FILE as the flags would", () => {
    expect(json("inspect")).toEqual(json(`inspect ${typed}`));
    const forecast = json("forecast");
    expect(forecast).toEqual(json(`forecast ${typed} --set figures.due=2026-05-20`));
    // 26 weeks after the promised date, and not after the table's.
    expect(forecast.toDate).toBe("2026-11-18");
    expect(json("plan").advice.due.date).toBe("2026-05-20");
  });

  it("gives way to flags, and is not used where a FILE is given", () => {
    expect(json("inspect --version 3.4").releases.current.version).toBe("3.4");
    expect(json("inspect project-simulated.csv").releases).toBeUndefined();
  });

  it("is not replaced unasked, nor overwritten by an output", () => {
    const before = readFileSync(at("shipwhen.json"), "utf8");
    expect(run("init project-simulated.csv --project").stderr).toMatch(/already exists/);
    expect(run("report -o shipwhen.json").stderr).toMatch(/is an input/);
    expect(readFileSync(at("shipwhen.json"), "utf8")).toBe(before);
  });

  it("keeps the reading flags in the hint after a file of assumptions", () => {
    const hint = lastCommand(run(`init ${typed}`).stdout);
    expect(json(hint).input).toBe(json("inspect").summary);
  });
});

describe("a project with a table", () => {
  const { run, json, saved, at, write } = workplace("tandem.csv");

  it("says what to do where there is none", () => {
    for (const command of ["plan", "init", "pull"])
      expect(run(command)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining("has no shipwhen.json"),
      });
  });

  it("is changed by init with no FILE, which keeps the rest", () => {
    run("init tandem.csv --project --testers 4 --seed 3 --fix-cost 100");
    expect(run(`init ${FIGURES}`).status).toBe(0);
    expect(saved()).toMatchObject({
      testers: 4,
      seed: 3,
      assumptions: { figures: { fixCost: "100", testingCost: "2000/week" } },
    });
    expect(json("plan").advice).toEqual(
      json(`plan tandem.csv ${FIGURES} --fix-cost 100 --seed 3`).advice,
    );
  });

  it("lets --with override it, and a flag override both", () => {
    writeFileSync(at("more.json"), '{"figures": {"fixCost": 200, "escapeCost": 1}}');
    expect(json("plan --with more.json --escape-cost 2").figures).toMatchObject({
      testingCost: 2000,
      fixCost: 200,
      escapeCost: 2,
    });
  });

  it("names paths from its own folder", () => {
    mkdirSync(at("team"));
    const { warnings } = json("init tandem.csv --project -o team/a.json --until 15");
    expect(warnings.map(({ code }) => code)).toEqual(["project-frozen", "outside-project"]);
    expect(saved("team/a.json").source).toBe("../tandem.csv");
    expect(json("inspect team/a.json").time).toHaveLength(15);
  });

  it("points an error at the project's own field", () => {
    write("bad.json", { source: "tandem.csv", assumptions: { figures: { escapeCost: "lots" } } });
    expect(run("plan bad.json").stderr).toMatch(/bad.json, field assumptions.figures.escapeCost/);
    write("bad.json", { source: "bad.json" });
    expect(run("plan bad.json")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("This is a project"),
    });
  });

  it("does not lose comments, or name standard input", () => {
    writeFileSync(at("noted.json"), `// Ours\n${JSON.stringify(saved())}`);
    expect(run("init noted.json --due 30").stderr).toMatch(/comments would be lost/);
    expect(run("init - --project -o piped.json", { input: "week,faults\n1,3" }).stderr).toMatch(
      /read again/,
    );
  });
});
