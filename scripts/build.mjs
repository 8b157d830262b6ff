import { setUp } from "./set-up.mjs";

setUp(["build", ...process.argv.slice(2)]);
