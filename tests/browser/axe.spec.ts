import AxeBuilder from "@axe-core/playwright";
import { editor } from "./draw.ts";
import { button, expect, lane, openFiles, press, solved, test, visit } from "./page.ts";

// An audit takes seconds, and one test makes up to two dozen.
test.describe.configure({ timeout: 360_000 });

/** Soft, so that one run lists the faults of every screen. */
async function audit(page, screen) {
  await page.mouse.move(0, 0);
  await page.waitForFunction(() => document.getAnimations().every(({ playState }) => playState !== "running"));
  const rules = { "target-size": { enabled: true }, "label-content-name-mismatch": { enabled: true } };
  const { violations } = await new AxeBuilder({ page }).options({ rules, resultTypes: ["violations"] }).analyze();
  const faults = violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
  );
  expect.soft(faults, screen).toEqual([]);
}

async function auditPanels(page, ...names) {
  for (const name of names) {
    await button(page, name).first().click();
    await expect(page.locator(":popover-open > *, dialog").first()).toBeVisible();
    await audit(page, name);
    await press(page, "Escape");
  }
}

const SETTINGS = {
  light: { colorScheme: "light" },
  dark: { colorScheme: "dark" },
  "on a phone": { colorScheme: "light", viewport: { width: 390, height: 844 }, hasTouch: true },
};

for (const [name, settings] of Object.entries(SETTINGS)) {
  test.describe(`axe finds nothing, ${name},`, () => {
    test.use({ ...settings, reducedMotion: "reduce" });

    test("in Compare", async ({ page }) => {
      await visit(page);
      await audit(page, "the start");
      await press(page, "ArrowRight", 4);
      await press(page, "d");
      await audit(page, "details");
      await auditPanels(page, "Examples", "Drawings", "Share", "Rules", "Path and agents", "Lane options", "Tables");
      await auditPanels(page, settings.hasTouch ? "More" : "Export");
      for (const key of ["?", "Shift+E"]) {
        await press(page, key);
        await expect(page.getByRole("dialog")).toBeVisible();
        await audit(page, key);
        await press(page, "Escape");
      }
      await openFiles(page, { name: "roads.csv", text: "from,to,km,toll\na,b,3,1\nb,c,4,1\n" });
      await page.getByLabel("Weight column").selectOption("km");
      await expect(page.getByRole("dialog")).toContainText("3 vertices");
      await audit(page, "the preview");
      await press(page, "Escape");
      await openFiles(page, { name: "bad.csv", text: "from,to,weight\na,b,-3\n" });
      await expect(page.getByRole("alert")).toBeVisible();
      await audit(page, "an error");
      await button(page, "Dismiss").click();
      await press(page, "b");
      await solved(page);
      await press(page, "End");
      await audit(page, "batteries");
      await press(page, "Shift+P");
      await audit(page, "presenting");
    });

    test("in an embedded page", async ({ page }) => {
      await visit(page, "#example=free-route&embed");
      await audit(page, "embedded");
    });

    test("in Draw", async ({ page }) => {
      await visit(page, "#example=first-relay&view=draw");
      await expect(page.getByRole("application")).toBeVisible();
      await press(page, "e");
      await audit(page, "a selection");
      if (settings.hasTouch) await button(page, "Text").click();
      await editor(page).click();
      await press(page, "Control+End");
      await page.keyboard.type("\na b -1");
      await expect(page.locator(".text-status")).toContainText("-1");
      await audit(page, "an error in the text");
      await auditPanels(page, "Generate", "Drawings");
    });

    test("in any lesson", async ({ page }) => {
      await page.goto("./#view=lessons");
      const heading = page.getByRole("heading", { level: 1 });
      for (;;) {
        await expect(page.locator(".lesson canvas, .lesson .chart").first()).toBeVisible();
        await expect(page.locator(".lesson")).not.toContainText("…");
        const title = await heading.innerText();
        await audit(page, title);
        if (await button(page, "Next").isDisabled()) break;
        await button(page, "Next").click();
        await expect(heading).not.toHaveText(title);
      }
    });

    test("in the games", async ({ page }) => {
      await page.goto("./#view=lessons&play=beat");
      for (const agent of ["q1", "q3"]) await button(page, `Add ${agent}`).click();
      await expect(page.getByRole("slider")).toBeVisible();
      await audit(page, "beat the algorithm");
      await page.goto("./#view=lessons&play=predict");
      await expect(page.locator(".commentary")).toBeVisible();
      await audit(page, "predict the step");
      await page.goto("./#view=lessons&play=exercises&count=2");
      await expect(page.locator(".exercise-figure").first()).toBeVisible();
      await audit(page, "exercises");
    });

    test("in the Lab", async ({ page }) => {
      await page.goto("./#view=lab&seconds=1&trials=2&family=geometric&values=10,20");
      await expect(button(page, "Start the hunt")).toBeVisible();
      await audit(page, "before a hunt");
      await button(page, "Start the hunt").click();
      await expect(page.getByText("The optimum is proven")).toBeVisible();
      await audit(page, "after a hunt");
      await button(page, "Experiment").click();
      await button(page, "Run the experiment").click();
      await expect(lane(page, "Unit trap")).toContainText("6 instances");
      await audit(page, "after an experiment");
    });
  });
}
