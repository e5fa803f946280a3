import "./ui/base.css";
import { render } from "preact";
import { embedded } from "./keep/shelf.ts";
import { App } from "./shell/App.tsx";
import { Embed } from "./shell/Embed.tsx";
import { start } from "./shell/start.ts";

render(embedded ? <Embed /> : <App />, document.getElementById("app")!);
void start();
