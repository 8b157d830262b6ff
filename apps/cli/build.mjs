// The command line as it is shipped: its bundle, the web app, and the licences of both.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { licenceNotices, NOTICES_FILE } from "../../scripts/licence-notices.mjs";
import { root } from "../../scripts/set-up.mjs";
import { bundle } from "./bundle.mjs";

const [dist, site] = ["apps/cli/dist", "apps/web/dist"].map((folder) => join(root, folder));
const inputs = await bundle(dist);
writeFileSync(join(dist, NOTICES_FILE), licenceNotices([...inputs, join(site, "index.html")]));

// The site goes in as one file of data, since its scripts are for a browser and not modules of this package.
const files = readdirSync(site, { recursive: true, encoding: "utf8" })
  .filter((name) => name.includes("."))
  .map((name) => [`/${name.replaceAll("\\", "/")}`, readFileSync(join(site, name), "utf8")]);
writeFileSync(join(dist, "site.json"), JSON.stringify(files));
