import "./ui/base.css";
import { render } from "preact";
import { App } from "./shell/App.tsx";
import { start } from "./state/session.ts";

render(<App />, document.getElementById("app")!);
void start();
