import { editor } from "./draw.ts";
import { downloaded, hasAgents, setAgents } from "./keeping.ts";
import { button, expect, openFiles, solved, test, visit } from "./page.ts";
import { tab } from "./tour.ts";

const notice = (page) => page.locator(".breakdown");
const rescue = (page) => downloaded(page, () => notice(page).getByRole("button", { name: "Download" }).click());

async function restart(page) {
  await button(page, "Restart the solver").click();
  await expect(notice(page)).toBeHidden();
}

test("without WebAssembly the page says so, and offers the saved drawing", async ({ page }) => {
  await visit(page);
  await setAgents(page, 7);
  await page.addInitScript(() => delete window.WebAssembly);
  await page.reload();
  await expect(notice(page)).toContainText("Baton needs WebAssembly");
  expect(JSON.parse((await rescue(page)).text).agents).toHaveLength(7);
});

test("a module that cannot be fetched is reported, and can be tried again", async ({ page, context }) => {
  await context.route("**/*.wasm", (route) => route.abort());
  await page.goto("./");
  await expect(notice(page)).toContainText("Its module could not be loaded");
  await context.unroute("**/*.wasm");
  await restart(page);
  await solved(page);
});

test("when the worker dies in a hunt, the hunt ends, and the drawing and its history survive", async ({ page }) => {
  await visit(page);
  await setAgents(page, 7);
  await setAgents(page, 5);
  await tab(page, "Lab").click();
  await button(page, "Start the hunt").click();
  await expect(button(page, "Stop")).toBeVisible();
  await page.workers()[0].evaluate(() => void setTimeout(() => self.close()));
  await expect(notice(page)).toContainText("The browser ended it");
  await expect(button(page, "Start the hunt")).toBeVisible();
  const file = await rescue(page);

  await tab(page, "Compare").click();
  await restart(page);
  await solved(page);
  await page.keyboard.press("Control+z");
  await hasAgents(page, 7);
  await openFiles(page, file);
  await hasAgents(page, 5);
  await solved(page);
});

test("when the module traps, the text that was being typed is read after a restart", async ({ page }) => {
  await visit(page);
  await tab(page, "Draw").click();
  await expect(editor(page)).toContainText("path:");
  await page.workers()[0].evaluate(() => {
    // A module whose start function is `unreachable`. The solver decodes text from inside its own calls.
    const hex = "0061736d01000000010401600000030201000801000a05010300000b";
    const trap = new WebAssembly.Module(Uint8Array.from(hex.match(/../g), (byte) => parseInt(byte, 16)));
    TextDecoder.prototype.decode = () => new WebAssembly.Instance(trap);
  });
  await editor(page).fill("a b 4\nb c 5\npath: a b c\nagents: a b\n");
  await expect(notice(page)).toContainText("It met a fault of its own");
  await restart(page);
  await expect(editor(page)).toContainText("b c 5");
  await tab(page, "Compare").click();
  await hasAgents(page, 2);
  await solved(page);
});
