import { runParts } from "./harness";
import { fits } from "./speed/fits";
import { optimum, startUp } from "./speed/planning";
import { releases, streams } from "./speed/releases";
import { jira, scaling } from "./speed/size";
import { web } from "./speed/web";

await runParts({ fits, optimum, "start-up": startUp, scaling, jira, releases, streams, web });
