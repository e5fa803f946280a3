import "./ui/base.css";
import { render } from "preact";
import { followAddresses } from "./keep/address.ts";
import { embedded } from "./keep/shelf.ts";
import { App } from "./shell/App.tsx";
import { Embed } from "./shell/Embed.tsx";
import { toFault } from "./solver/fault.ts";
import { loadCatalogue } from "./state/catalogue.ts";
import { tellFault } from "./state/messages.ts";

render(embedded ? <Embed /> : <App />, document.getElementById("app")!);
loadCatalogue().then(followAddresses, (error) => tellFault("solver", "The solver could not start", toFault(error)));
