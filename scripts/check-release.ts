// Rehearses the release of one package, in a clone of the last commit, against a registry on loopback.
import { deepEqual, equal, match, ok, rejects } from "node:assert/strict";
import { execFile } from "node:child_process";
import {
  appendFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { startRegistry } from "./loopback-registry.ts";
import { root } from "./set-up.mjs";

interface Manifest {
  name: string;
  version: string;
  publishConfig?: object;
}

const COST = "@shipwhen/cost";
/** The package on trial and those that it needs. Only these are built. */
const NEEDED = ["numerics", "effort-functions", "core-models", "cost"].map(
  (name) => `@shipwhen/${name}`,
);

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "shipwhen-release-")));
const [clone, user] = [join(scratch, "clone"), join(scratch, "user")];
const registry = await startRegistry();
const onLoopback = `--registry=${registry.url}`;
const read = (...path: string[]): string => readFileSync(join(...path), "utf8");

/** An environment with none of the contributor's registries, tokens, proxies or git settings. */
function sealedEnvironment(): NodeJS.ProcessEnv {
  const [npmrc, gitconfig] = [join(scratch, "npmrc"), join(scratch, "gitconfig")];
  writeFileSync(
    npmrc,
    [
      `registry=${registry.url}`,
      `@shipwhen:registry=${registry.url}`,
      `${registry.url.replace("http:", "")}:_authToken=rehearsal`,
      "update-notifier=false",
      "audit=false",
      "fund=false",
    ].join("\n"),
  );
  writeFileSync(gitconfig, "[user]\nname = Rehearsal\nemail = rehearsal@example.invalid\n");
  return {
    PATH: process.env.PATH,
    SystemRoot: process.env.SystemRoot,
    HOME: scratch,
    npm_config_userconfig: npmrc,
    npm_config_globalconfig: join(scratch, "no-global-npmrc"),
    GIT_CONFIG_GLOBAL: gitconfig,
  };
}
const sealed = sealedEnvironment();

async function run(cwd: string, program: string, ...args: string[]): Promise<string> {
  return (await promisify(execFile)(program, args, { cwd, env: sealed })).stdout;
}
const tool = (name: string): string => join(clone, "node_modules/.bin", name);

function manifests(): Manifest[] {
  return ["packages", "apps"].flatMap((group) =>
    readdirSync(join(clone, group)).map((name) =>
      JSON.parse(read(clone, group, name, "package.json")),
    ),
  );
}
const versions = (): string[] => manifests().map(({ name, version }) => `${name}@${version}`);

async function commit(message: string): Promise<void> {
  await run(clone, "git", "add", "--all");
  await run(clone, "git", "commit", "--allow-empty", "--message", message);
}

/** Runs the real release command, and returns what it uploaded. */
async function release(): Promise<string[]> {
  const before = registry.uploads.length;
  await run(clone, "npm", "run", "release", "--", onLoopback);
  return registry.uploads.slice(before);
}

async function setUpClone(): Promise<void> {
  // These two alone have the contributor's settings, which cloning and installing the tools may need.
  await promisify(execFile)("git", ["clone", "--quiet", root, clone]);
  await promisify(execFile)(process.execPath, ["scripts/install.mjs"], { cwd: clone });
  await run(clone, "git", "checkout", "-B", "main");
  await run(clone, "git", "remote", "remove", "origin");

  for (const key of ["registry", "@shipwhen:registry"])
    equal((await run(clone, tool("pnpm"), "config", "get", key)).trim(), registry.url);
  for (const { name, publishConfig = {} } of manifests())
    ok(!/registry/.test(JSON.stringify(publishConfig)), `${name} names a registry of its own`);
}

async function leaveOutOthers(): Promise<void> {
  const before = versions();
  const others = manifests().filter(({ name }) => !NEEDED.includes(name));
  const ignored = [...others.map(({ name }) => name), "@shipwhen/bench"];
  await run(clone, tool("changeset"), "version", ...ignored.flatMap((name) => ["--ignore", name]));
  for (const { name, version } of others) {
    ok(before.includes(`${name}@${version}`) && versions().includes(`${name}@${version}`), name);
    registry.list(name, version);
  }
  for (const file of readdirSync(join(clone, ".changeset")))
    if (file.endsWith(".md")) rmSync(join(clone, ".changeset", file));
  await commit("Version the lowest packages");
}

async function publishUnbuilt(): Promise<void> {
  const folder = join(clone, "packages/cost");
  ok(!existsSync(join(folder, "dist")));
  await rejects(run(folder, "npm", "publish", onLoopback), /npm run release/);
  deepEqual(
    await release(),
    NEEDED.map((name) => versions().find((line) => line.startsWith(`${name}@`))),
  );
}

async function publishPatch(): Promise<void> {
  appendFileSync(join(clone, "packages/cost/src/index.ts"), "export const patched = true;\n");
  writeFileSync(join(clone, ".changeset/trial.md"), `---\n"${COST}": patch\n---\n\nA trial.\n`);
  const before = versions();
  await run(clone, tool("changeset"), "version");
  const raised = versions().filter((line) => !before.includes(line));
  match(raised.join(), /^@shipwhen\/cost@[\d.]+$/);
  await commit("Version a patch");
  deepEqual(await release(), raised);
  deepEqual((await run(clone, "git", "tag", "--points-at", "HEAD")).trim().split("\n"), raised);
}

async function installAndRun(): Promise<void> {
  mkdirSync(user);
  writeFileSync(join(user, "package.json"), '{ "private": true }');
  // The registry has no uplink, so the one outside dependency comes from the clone's copy.
  const outside = realpathSync(join(clone, "packages/numerics/node_modules/fastest-levenshtein"));
  const tarball = (await run(user, "npm", "pack", "--silent", "--ignore-scripts", outside)).trim();
  await run(user, "npm", "install", onLoopback, COST, `./${tarball}`);
  match(read(user, "node_modules", COST, "CHANGELOG.md"), /A trial\./);

  const [, example] = /```js\n(.*?)```/s.exec(read(user, "node_modules", COST, "README.md")) ?? [];
  const program = `${example}import { patched } from "${COST}";\nconsole.log(patched satisfies true);\n`;
  writeFileSync(join(user, "example.mts"), program);
  await run(user, tool("tsc"), "--strict", "--module", "node16", "example.mts");
  equal(await run(user, process.execPath, "example.mjs"), "216620 1600\ntrue\n");
}

const steps: [title: string, check: () => Promise<void>][] = [
  ["a fresh clone knows only the registry on loopback", setUpClone],
  ["changeset version --ignore leaves the other packages as they are", leaveOutOthers],
  ["packages that were never built are published, but not by npm publish", publishUnbuilt],
  [`a patch to ${COST} versions, publishes and tags that package alone`, publishPatch],
  ["the patch installs from the registry, type-checks and runs", installAndRun],
];
for (const [title, check] of steps) {
  try {
    await check();
    console.log(`ok    ${title}`);
  } catch (error) {
    console.log(`FAIL  ${title}\n${(error as { stdout?: string }).stdout ?? ""}${error}`);
    console.log(`The clone is kept in ${clone}.`);
    process.exitCode = 1;
    break;
  }
}
console.log(`Published to ${registry.url}: ${registry.uploads.join(", ") || "nothing"}`);
registry.close();
if (!process.exitCode) rmSync(scratch, { recursive: true });
