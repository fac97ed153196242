import { readFileSync } from "node:fs";
import { expect, test } from "./earmark";

test("the page first opens in Step, on Fig. 1, at the first step", async ({ earmark, page }) => {
  await earmark.open();
  await earmark.hasNodes(14);
  await expect(earmark.button("Step")).toHaveAttribute("aria-pressed", "true");
  await expect(page.getByRole("combobox", { name: "Algorithm" })).toHaveValue("qop");
  await expect(page.getByRole("slider", { name: "Timeline" })).toHaveValue("0");
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(768);
});

test("an engineer opens a real network, steps to the end, and fails a link", async ({ earmark, page }) => {
  const corpus = process.env.EARMARK_CORPUS;
  test.skip(!corpus, "EARMARK_CORPUS is not set");
  await earmark.open();
  await earmark.openFile("Geant2012.graphml", readFileSync(`${corpus}/zoo/Geant2012.graphml`), 40);
  await earmark.choose("Root", "DE");
  await earmark.choose("Algorithm", "cost-v");
  await earmark.press("Next step");
  await expect(earmark.sentence).toContainText("DE");
  while ((await earmark.button("Next ear").getAttribute("aria-disabled")) !== "true") await earmark.press("Next ear");
  await expect(page.locator("[data-on-trees]")).toHaveCount(40);
  await expect(page.getByText("Bridges: 8")).toBeVisible();
  await earmark.link("IT", "MT").click();
  await earmark.expectNodes("[data-service=cut-off]", "MT");
  await earmark.expectNodes("[data-service=lost]", "");
});

test("Next ear adds the paper's ears one at a time", async ({ earmark }) => {
  await earmark.open();
  for (const nodes of ["1 2 3", "1 2 3 4", "1 2 3 4 5", "1 2 3 4 5 6"]) {
    await earmark.press("Next ear");
    await earmark.expectNodes("[data-on-trees]", nodes);
  }
  await earmark.press("Previous step");
  await earmark.expectNodes("[data-on-trees]", "1 2 3 4 5");
});

test("every step has a sentence of its own and a lit line", async ({ earmark, page }) => {
  await earmark.open();
  const last = Number(await page.getByRole("slider").getAttribute("max"));
  expect(last).toBeGreaterThan(40);
  for (let step = 1; step < last; step++) {
    const before = await earmark.sentence.innerText();
    await earmark.keys("ArrowRight");
    await expect(earmark.sentence).not.toHaveText(before);
    await expect(page.locator(".code [aria-current=step]")).toHaveCount(1);
  }
});

test("Space plays, and the timeline scrubs", async ({ earmark, page }) => {
  await earmark.open();
  await earmark.choose("Speed", "100");
  await page.locator("h1").click();
  await earmark.keys("Space");
  await expect(page.locator("[data-on-trees]")).toHaveCount(14);
  await expect(earmark.button("Play")).toBeVisible();
  await page.getByRole("slider").fill("3");
  await earmark.expectNodes("[data-on-trees]", "1");
});

test("every algorithm runs to the end", async ({ earmark, page }) => {
  await earmark.open("sample=bottleneck");
  const nodes = Number(await earmark.canvas.getAttribute("data-nodes"));
  const options = page.getByRole("combobox", { name: "Algorithm" }).locator("option");
  const ids = await options.evaluateAll((all) => all.map((option) => option.getAttribute("value") ?? ""));
  expect(ids.length).toBeGreaterThanOrEqual(17);
  for (const id of ids.reverse()) {
    await earmark.choose("Algorithm", id);
    await expect(page.locator("[data-on-trees]")).toHaveCount(1);
    await earmark.press("Skip to end");
    await expect(page.locator("[data-on-trees]")).toHaveCount(nodes);
  }
});

test("a bandwidth algorithm says how to add bandwidths", async ({ earmark }) => {
  await earmark.open("sample=paper-fig1&algorithm=band-e");
  await expect(earmark.sentence).toContainText("needs bandwidths");
});

test("the root is picked on the canvas", async ({ earmark, page }) => {
  await earmark.open();
  await earmark.press("Pick the root on the canvas");
  await earmark.clickNodes("7");
  await expect(page.getByRole("combobox", { name: "Root" })).toHaveValue("7");
  await earmark.expectNodes("[data-on-trees]", "7");
});

test("nodes are dragged, and the canvas pans, zooms and fits", async ({ earmark }) => {
  await earmark.open();
  const place = async (name: string) => (await earmark.settled(), earmark.centre(earmark.node(name)));
  const start = await place("6");
  const empty = await earmark.spot(0.9, 0.5);
  await earmark.drag(empty, { x: empty.x - 50, y: empty.y });
  await expect.poll(async () => (await place("6")).x).toBeCloseTo(start.x - 50, 0);
  await earmark.press("Zoom in", "Fit to the window");
  await expect.poll(() => place("6")).toEqual(start);
  await earmark.drag(start, { x: start.x + 30, y: start.y + 20 });
  await expect.poll(async () => (await place("6")).y).toBeCloseTo(start.y + 20, 0);
});

test("the search tree hangs from the root, and by voltage blue falls", async ({ earmark }) => {
  await earmark.open("sample=paper-fig1&step=end");
  const heights = async (names: string) => {
    await earmark.settled();
    return Promise.all(names.split(" ").map(async (name) => (await earmark.centre(earmark.node(name))).y));
  };
  const isFalling = async (names: string) => (await heights(names)).every((y, index, all) => index === 0 || y > (all[index - 1] ?? y));
  await earmark.press("Search tree");
  await expect.poll(() => isFalling("1 2 3 4 5 6 7 8 9 10 11")).toBe(true);
  await earmark.node("6").hover();
  await expect(earmark.page.locator(".caption")).toContainText("3");
  await earmark.press("By voltage");
  await expect.poll(() => isFalling("2 3")).toBe(true);
});

test("the bar shows the chosen algorithm by name, and the others with their sources", async ({ earmark, page }) => {
  await earmark.open();
  await earmark.choose("Algorithm", "cost-e");
  const list = page.getByRole("combobox", { name: "Algorithm", exact: true });
  await expect(list.locator(":checked")).toHaveText("Few links");
  await expect(list.locator("[value=qop]")).toHaveText("Many ears · the paper's Algorithm 2, EnhancedQoP");
});
