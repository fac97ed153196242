// Fail's traffic between two nodes.
import { PHONE, expect, test } from "./earmark";

const COAST_TO_COAST = "sample=abilene&mode=fail&from=Seattle&to=New York";

test("a packet is sent, turned by a failure, and shared in a link", async ({ earmark, page }) => {
  await earmark.open("sample=abilene&mode=fail");
  await earmark.press("Between two nodes");
  await earmark.node("Seattle").click();
  await expect(earmark.sentence).toContainText("The packet starts at Seattle.");
  await earmark.node("New York").click();
  await expect(earmark.sentence).toContainText("The packet takes the shortest path: 4,672 km.");
  await expect(page.locator(".packet")).toBeVisible();

  await earmark.node("Kansas City").click();
  await expect(earmark.sentence).toContainText(/Denver finds the way to Kansas City down, and turns the packet onto red.*75% longer/);
  await expect(page.getByRole("combobox", { name: "Router" })).toHaveValue("Denver");
  await expect(page.getByText("Without ears, Denver has no loop-free alternate")).toBeVisible();
  const tab = await earmark.newTab(await earmark.copyLink());
  await expect(tab.sentence).toContainText("turns the packet onto red");

  await page.bringToFront();
  await earmark.link("Houston", "Atlanta").click();
  await expect(earmark.sentence).toContainText("Houston finds the way to Atlanta down, and drops the packet.");
  await earmark.press("Repair all");
  await expect(earmark.sentence).toContainText("shortest path");
});

test("a click on a router off the packet's way shows its table", async ({ earmark, page }) => {
  await earmark.open(COAST_TO_COAST);
  await earmark.node("Los Angeles").click();
  await expect(page.getByRole("combobox", { name: "Router" })).toHaveValue("Los Angeles");
  const rows = page.getByRole("table", { name: "Routing table" }).getByRole("row");
  await expect(rows).toHaveCount(11);
  await expect(rows.nth(1)).toContainText(/^New York.*Houston/);
  await earmark.expectNodes("[data-service=failed]", "");
});

test("the directed network stands in order, and routes without an alternate are shown", async ({ earmark, page }) => {
  await earmark.open(COAST_TO_COAST);
  await earmark.choose("Show", "directed");
  await expect(page.getByRole("list", { name: "Legend" })).toContainText("place in the order");
  const height = async (name: string) => (await earmark.centre(earmark.node(name))).y;
  await expect.poll(async () => (await height("Seattle")) - (await height("Kansas City"))).toBeGreaterThan(100);

  await earmark.choose("Show", "loop-free");
  await expect(earmark.sentence).toContainText("Without ears, 70.0% of routes have an alternate. With them, 100% do.");
  await earmark.node("Denver").click();
  await expect(earmark.sentence).toContainText("Denver has none for 6 of 10 destinations.");
  const tab = await earmark.newTab(await earmark.copyLink());
  await expect(tab.sentence).toContainText("Without ears");
});

test("on a large network the routes come from a worker, and the ends are typed", async ({ earmark, page }) => {
  const size = 2600;
  await earmark.open();
  await earmark.openFile("ring.txt", Array.from({ length: size }, (_, at) => `n${at} n${(at + 1) % size}\n`).join(""), size);
  await earmark.press("Fail", "Between two nodes");
  for (const [label, name] of [["From", "n5"], ["To", "n2595"]] as const) {
    await page.getByRole("textbox", { name: label, exact: true }).fill(name);
    await earmark.keys("Enter");
  }
  await expect(earmark.sentence).toContainText("The packet takes the shortest path: 10 links.", { timeout: 30_000 });
});

test("under reduced motion the way is drawn, and no packet moves", async ({ earmark, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await earmark.open(COAST_TO_COAST);
  await expect(page.getByRole("list", { name: "Legend" })).toContainText("shortest path");
  await expect(page.locator(".packet")).toBeHidden();
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a packet is sent by touch, and nothing is wider than the screen", async ({ earmark, page }) => {
    await earmark.open("sample=abilene&mode=fail&traffic=between");
    await earmark.node("Seattle").tap();
    await earmark.node("Houston").tap();
    await expect(earmark.sentence).toContainText("The packet takes the shortest path");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);
  });
});
