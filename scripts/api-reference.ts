// Writes the libraries' API reference with TypeDoc. It reads their sources, so it needs no build.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import {
  Application,
  Comment,
  CommentTag,
  Converter,
  MinimalSourceFile,
  normalizePath,
} from "typedoc";
import { root } from "./set-up.mjs";

const out = join(root, "api-reference");

const entries = readdirSync(join(root, "packages")).flatMap((name) => {
  const folder = join(root, "packages", name);
  const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  return Object.keys(manifest.exports).map((path) => ({
    specifier: `${manifest.name}${path.slice(1)}`,
    source: `${name}/src/${path.slice(2) || "index"}`.replace(/\/index$/, ""),
    file: join(folder, "src", `${path.slice(2) || "index"}.ts`),
    main: path === "." ? { readme: join(folder, "README.md"), job: manifest.description } : null,
  }));
});

const app = await Application.bootstrap({
  name: "Shipwhen",
  entryPoints: entries.map(({ file }) => normalizePath(file)),
  tsconfig: join(root, "tsconfig.json"),
  readme: "none",
  disableSources: true,
  excludeExternals: true,
  // Checking types is the job of `npm run lint`.
  skipErrorChecking: true,
  groupOrder: ["Functions", "Classes", "Variables", "*"],
  useFirstParagraphOfCommentAsSummary: true,
  navigation: { includeFolders: false },
});

// TypeDoc names a module after its file. A reader knows it by what they import, and by its README.
app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
  for (const module of project.children ?? []) {
    const entry = entries.find(({ source }) => source === module.name);
    if (!entry) throw new Error(`No package exports the module ${module.name}.`);
    module.name = entry.specifier;
    if (!entry.main) continue;
    const { readme, job } = entry.main;
    const page = new MinimalSourceFile(
      readFileSync(readme, "utf8").replace(/^# .*/, ""),
      normalizePath(readme),
    );
    module.readme = app.converter.parseRawComment(page, project.files).content;
    module.comment = new Comment([], [new CommentTag("@summary", [{ kind: "text", text: job }])]);
  }
});

const project = await app.convert();
if (project) {
  app.validate(project);
  await app.generateDocs(project, out);
}
if (!project || app.logger.hasErrors()) process.exit(1);
console.log(`Open ${pathToFileURL(join(out, "index.html"))}`);
