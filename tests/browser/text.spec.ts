import { button, expect, openFiles, score, solved, test, visit } from "./page.ts";

const TEXT = "# Harbour\ns a 4 # ferry\na t 6\nh -> a 1\npath: s a t\nagents: s h";

const editor = (page) => page.getByRole("textbox", { name: "Instance text" });
const shown = async (page) => (await editor(page).locator(".cm-line").allTextContents()).join("\n");
const shows = (page, text) => expect.poll(() => shown(page)).toBe(text);
const optimum = (page, range) =>
  expect(score(page, "Optimum")).toContainText(new RegExp(`(?<![\\d.])${range}(?=1\\.00|[^\\d.])`));

async function start(page, text = TEXT) {
  await visit(page);
  await openFiles(page, { name: "harbour.txt", text });
  await expect(page).toHaveTitle(/harbour/);
  await button(page, "Draw").click();
  await shows(page, text);
  await solved(page);
}

async function goTo(page, key) {
  await editor(page).focus();
  await page.keyboard.press(key);
}

test("an example is shown without coordinates, and typing over it loses no keystroke", async ({ page }) => {
  await visit(page);
  await button(page, "Draw").click();
  await expect(editor(page)).toContainText("path:");
  await expect(editor(page)).not.toContainText("x=");
  await goTo(page, "Control+a");
  const text = TEXT.replace("a t 6", "a t 60") + '\n"<b>東京</b>" s 100';
  await page.keyboard.type(text);
  await optimum(page, 61);
  await shows(page, text);
});

test("a fault is underlined and explained, and the last valid instance stays", async ({ page }) => {
  await start(page);
  await optimum(page, 7);
  await goTo(page, "Control+End");
  await page.keyboard.insertText('\n"😀" t far');
  await expect(page.locator(".text-fault")).toHaveText("far");
  await expect(editor(page)).toHaveAccessibleDescription(/Line 7 The weight "far" is not a number\. Write an edge/);
  await optimum(page, 7);

  await button(page, "Compare").click();
  await button(page, "Draw").click();
  await button(page, "Line 7").click();
  await page.keyboard.type("2");
  await expect(page.locator(".text-fault, .text-problem")).toHaveCount(0);
  await shows(page, `${TEXT}\n"😀" t 2`);
});

test("a burst of typing is one step of the page's history", async ({ page }) => {
  await page.addInitScript(() => (performance.now = () => 0));
  await start(page);
  await goTo(page, "Control+End");
  await page.keyboard.type(" t # three");
  await page.keyboard.press("Control+z");
  await shows(page, TEXT);
  await page.keyboard.press("Control+y");
  await page.keyboard.type("!");
  await shows(page, `${TEXT} t # three!`);
  await page.keyboard.press("Tab");
  await expect(editor(page)).not.toBeFocused();
  await page.keyboard.press("Control+z");
  await shows(page, `${TEXT} t # three`);
});

test("an edit elsewhere changes only its own line", async ({ page }) => {
  await start(page);
  await button(page, "Compare").click();
  await button(page, "Path and agents").click();
  await page.getByLabel("To vertex (t)").fill("a");
  await button(page, "Take the shortest path").click();
  // q1 carries 3; q2 walks 2 to meet it, and carries 1.
  await optimum(page, 3);
  await page.keyboard.press("Escape");
  await button(page, "Draw").click();
  await shows(page, `${TEXT.replace("s a t", "s a")}\n`);
});

test("late answers from the worker neither lose a keystroke nor move the cursor", async ({ page }) => {
  await page.addInitScript(() => {
    const send = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (...message) {
      setTimeout(() => send.apply(this, message), 120);
    };
  });
  await start(page);
  await goTo(page, "Control+Home");
  for (const key of ["ArrowDown", "ArrowDown", "End"]) await page.keyboard.press(key);
  await page.keyboard.type("0 # slow\nt u 100 # beyond", { delay: 25 });
  await optimum(page, 61);
  await shows(page, TEXT.replace("a t 6", "a t 60 # slow\nt u 100 # beyond"));
  await expect(page.locator(".text-problem")).toHaveCount(0);
});

test("the canvas and the text follow each other, and a deleted edge leaves its comment", async ({ page }) => {
  await start(page);
  await goTo(page, "Control+End");
  await page.keyboard.type(" t # three");
  // With 4 each, q2 gets the data to 7, and q3 would need 6 to fetch it. With 5, q2 gets it to 8.
  await optimum(page, 5);
  await button(page, "Clear").click();
  await expect.poll(() => shown(page)).toMatch(/^# Harbour\n# ferry\n[^]*# three/);
  await expect(editor(page)).not.toContainText("a t 6");
  await goTo(page, "Control+z");
  await shows(page, `${TEXT} t # three`);
});
