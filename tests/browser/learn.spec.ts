import { readFileSync, readdirSync } from "node:fs";
import { PHONE, expect, test } from "./earmark";

const LESSONS = readdirSync("assets/lessons").filter((name) => name !== "glossary.json");

for (const [device, settings] of Object.entries({ laptop: {}, phone: PHONE })) {
  test.describe(`on a ${device}`, () => {
    test.use(settings);

    for (const name of LESSONS) {
      test(`the lesson ${name} plays to its end`, async ({ earmark, page }) => {
        const screens: { title: string }[] = JSON.parse(readFileSync(`assets/lessons/${name}`, "utf8")).screens;
        await earmark.open(`lesson=${name.replace(".json", "")}`);
        for (const { title } of screens) {
          await expect(page.getByRole("heading", { name: title, exact: true })).toBeVisible();
          await earmark.press("Show me");
          await expect(earmark.sentence).toContainText("✓");
          await earmark.button(/^(Continue|Next lesson|Finish)$/).click();
        }
      });
    }
  });
}

test("an ear coloured the wrong way round lets one failure hurt", async ({ earmark }) => {
  await earmark.open("lesson=voltages&screen=2");
  await earmark.press("Blue from D");
  await expect(earmark.sentence).toContainText(/Not quite.*higher end/);
  await earmark.press("Blue from B", "Continue", "E, G, H, F", "Continue", "Blue from D", "Continue");
  await earmark.link("A", "B").click();
  await expect(earmark.sentence).toContainText("Not quite");
  await earmark.link("B", "C").click();
  await expect(earmark.sentence).toContainText("✓");
});

test("a student builds ears, is refused a wrong one, and shares the result", async ({ earmark, page }) => {
  await earmark.open("sample=paper-fig1&practice=build");
  await earmark.clickNodes("4");
  await expect(earmark.sentence).toContainText(/Not quite.*built/);
  await earmark.clickNodes("1 2 4");
  await expect(earmark.sentence).toContainText(/Not quite.*2.*4/);
  await earmark.clickNodes("1 2 3 6 7 14 13 12 5 4 1");
  await earmark.expectNodes("[data-on-trees]", "1 2 3 4 5 6 7 12 13 14");
  await earmark.clickNodes("3 8 7");
  await earmark.clickNodes("8 9 10 8");
  await earmark.press("Undo");
  await earmark.clickNodes("8 9 10 11 8");
  await expect(page.getByRole("row", { name: /^You/ }).getByRole("cell")).toHaveText(["3", "16"]);
  await expect(page.getByRole("row", { name: /^Many ears/ }).getByRole("cell")).toHaveText(["9", "22"]);
  await earmark.link("1", "3").click();
  await expect(earmark.sentence).toContainText("is ear 4");
  await earmark.press("Try failures");
  await earmark.clickNodes("8");
  await (await earmark.newTab(await earmark.copyLink())).expectNodes("[data-service=cut-off]", "9 10 11");
});

test("open ears only refuses a closed ear, and the next click starts afresh", async ({ earmark }) => {
  await earmark.open("sample=paper-fig1&practice=build");
  await earmark.press("Open ears only");
  await earmark.clickNodes("1 2 3 1 1 4 5 1");
  await expect(earmark.sentence).toContainText(/Not quite.*closes the ear at 1/);
  await earmark.clickNodes("3 4 1");
  await expect(earmark.sentence).toContainText("3 – 4 – 1 is ear 2");
});

test("Predict asks about the algorithm and not one's own ears, and scores at once", async ({ earmark, page }) => {
  await earmark.open("sample=k4&algorithm=chains&practice=build");
  await earmark.clickNodes("1 2 4 3 1");
  await earmark.press("‹ All lessons");
  await earmark.button(/^Predict/).click();
  const score = page.locator(".facts > div", { hasText: "first try" }).locator("dd");
  await earmark.clickNodes("1 3 2 1");
  await expect(score).toHaveText("1");
  await earmark.press("Continue");
  await earmark.clickNodes("1 4 2");
  await expect(earmark.sentence).toContainText("is an ear, but the algorithm takes another");
  await earmark.clickNodes("1 4 3");
  await expect(earmark.sentence).toContainText("✓");
  await expect(score).toHaveText("1");
});

test("odd ears are stepped, and pair off the rest without any node", async ({ earmark }) => {
  await earmark.open("sample=factor-critical&practice=odd-ears");
  await earmark.press("Next ear");
  await expect(earmark.sentence).toContainText("with 3 links");
  await earmark.clickNodes("F");
  await expect(earmark.sentence).toContainText("Without node F, the rest is paired off.");
});

test("a seed gives everyone the same questions", async ({ earmark }) => {
  const questions = async (seed: number) => {
    const tab = await earmark.newTab(`./#sample=paper-fig1&practice=predict&seed=${seed}`);
    const asked = [];
    while (!(await tab.button("New questions").isVisible())) {
      asked.push(await tab.page.locator(".ask").innerText());
      await tab.press("Show me", "Continue");
    }
    return asked;
  };
  const first = await questions(3);
  expect(first.length).toBeGreaterThan(3);
  expect(await questions(3)).toEqual(first);
  expect(await questions(4)).not.toEqual(first);
});

test("a teacher presents with a clicker, embeds, and prints a worksheet", async ({ earmark, page }) => {
  await earmark.open();
  await earmark.press("Export", "Worksheet");
  await expect(page.getByRole("figure")).toHaveCount(9);
  await expect(page.locator(".questions > li").first()).toContainText("Give an ear decomposition");
  await earmark.press("Back", "Export", "Embed code");
  const code = await page.getByRole("dialog").getByRole("textbox").inputValue();
  await earmark.press("Close", "Export", "Present");
  await earmark.keys("PageDown", "PageDown", "PageUp");
  await expect(page.getByRole("slider")).toHaveValue("1");
  await earmark.keys("ArrowDown");
  for (const name of ["Algorithm 2, EnhancedQoP", "Queue, front first", "Stack, top first", "Ears"]) {
    await expect(page.getByRole("heading", { name, exact: true })).toBeInViewport();
  }
  await earmark.press("Side by side");
  await expect(page.locator("[data-nodes]")).toHaveCount(2);

  const course = await page.context().newPage();
  await course.route("**/class.html", (route) => route.fulfill({ contentType: "text/html", body: `<link rel="icon" href="data:,">${code}` }));
  await course.goto("./class.html");
  const frame = course.frameLocator("iframe");
  await frame.getByRole("button", { name: "Next ear" }).click();
  await expect(frame.locator("[data-on-trees]")).toHaveCount(3);
});
