import { installTools } from "./set-up.mjs";

await installTools();
