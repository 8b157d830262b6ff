import { styles } from "@shipwhen/report";
import { render } from "preact";
import { App } from "./page/app";
import "./styles/controls.css";
import "./styles/fields.css";
import "./styles/page.css";
import "./styles/welcome.css";
import "./styles/answers.css";
import "./styles/sheet.css";
import { startSession } from "./state/start-session";

document.head.prepend(Object.assign(document.createElement("style"), { textContent: styles }));
startSession();
render(<App />, document.getElementById("app") as HTMLElement);
