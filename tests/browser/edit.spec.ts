import { type Earmark, PHONE, expect, test } from "./earmark";

async function blank(earmark: Earmark) {
  await earmark.open("mode=edit");
  await earmark.press("Start from blank");
  await earmark.hasNodes(0);
}

const CORNERS = [[0.25, 0.3], [0.75, 0.3], [0.5, 0.75]] as const;
const SIDES = [["1", "2"], ["2", "3"], ["3", "1"]] as const;

test("a network is drawn by mouse", async ({ earmark, page }) => {
  await blank(earmark);
  const at = (name: string) => earmark.centre(earmark.node(name));
  for (const [across, down] of CORNERS) {
    const { x, y } = await earmark.spot(across, down);
    await page.mouse.click(x, y);
  }
  for (const [a, b] of SIDES) await earmark.drag(await at(a), await at(b));
  await earmark.drag(await at("2"), await earmark.spot(0.9, 0.7));
  await earmark.expectLinks("1 2", "2 3", "3 1", "2 4");
  await expect(earmark.sentence).toContainText("bridge");
  await earmark.drag(await at("4"), await at("3"), () => earmark.keys("Escape"));
  await earmark.drag(await at("4"), await at("2"));
  await earmark.expectLinks("1 2", "2 3", "3 1", "2 4", "4 2");
  await earmark.node("4").dblclick();
  await page.getByLabel("New name").fill("Oslo");
  await earmark.keys("Enter");
  await earmark.link("1", "2").dblclick();
  await page.getByLabel("New bandwidth").fill("10G");
  await earmark.keys("Enter");
  await expect(page.locator(".surface")).toContainText("10 Gb/s");
  await expect(earmark.edgeList).toHaveValue("1 2 10G\n2 3\n3 1\n2 Oslo\nOslo 2\n");
  await earmark.press("Select");
  await earmark.drag(await earmark.spot(0.1, 0.1), await earmark.spot(0.85, 0.4));
  await earmark.keys("Delete");
  await earmark.expectNodes("", "3 Oslo");
});

test("a network is drawn by keyboard", async ({ earmark, page }) => {
  await blank(earmark);
  for (const name of ["1", "2", "3"]) {
    await earmark.keys("n");
    await expect(earmark.node(name)).toBeFocused();
  }
  await earmark.keys("Enter", "]", "Enter", "]", "Enter", "l");
  await earmark.keys("Enter", "]", "Enter", "l");
  await earmark.expectLinks("3 1", "1 2", "2 3");
  await earmark.keys("r", "F2");
  await expect(page.getByLabel("New name")).toBeFocused();
  await earmark.keys("x", "Enter");
  await expect(page.getByRole("combobox", { name: "Root" })).toHaveValue("x");
  await earmark.keys("?");
  await expect(page.getByRole("dialog")).toContainText("Link selected");
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a network is drawn by touch, and pinched", async ({ earmark, page }) => {
    await blank(earmark);
    await page.evaluate(() => scrollTo(0, 0));
    const at = (name: string) => earmark.centre(earmark.node(name));
    for (const [across, down] of CORNERS) {
      const { x, y } = await earmark.spot(across, down);
      await page.touchscreen.tap(x, y);
    }
    for (const [a, b] of SIDES) await earmark.swipe([await at(a), await at(b)]);
    await earmark.expectLinks("1 2", "2 3", "3 1");
    const width = async () => (await at("2")).x - (await at("1")).x;
    const before = await width();
    await earmark.swipe([await earmark.spot(0.2, 0.5), await earmark.spot(0.35, 0.5)], [await earmark.spot(0.8, 0.5), await earmark.spot(0.65, 0.5)]);
    await expect.poll(width).toBeCloseTo(before / 2, -1);
    await earmark.hasNodes(3);
  });
});

test("undo and redo cover edits, samples and files", async ({ earmark }) => {
  await earmark.open("mode=edit");
  await earmark.clickNodes("14");
  await earmark.keys("Delete");
  await earmark.button(/^Network/).click();
  await earmark.button(/^Petersen/).click();
  await earmark.hasNodes(10);
  await earmark.openFile("pair.txt", "a b", 2);
  for (const nodes of [10, 13, 14]) {
    await earmark.keys("Control+z");
    await earmark.hasNodes(nodes);
  }
  for (const nodes of [13, 10, 2]) {
    await earmark.keys("Control+Shift+z");
    await earmark.hasNodes(nodes);
  }
});

test("the text pane draws as one types, and takes any format", async ({ earmark }) => {
  await blank(earmark);
  await earmark.edgeList.pressSequentially("a b\nb c 2.5\nc a");
  await earmark.expectLinks("a b", "b c", "c a");
  await earmark.edgeList.fill("graph { x -- y -- z -- w }");
  await earmark.expectLinks("x y", "y z", "z w");
  await expect(earmark.edgeList).toHaveValue("x y\ny z\nz w\n");
});

test("each generator makes its network, and a layout rearranges it", async ({ earmark }) => {
  await earmark.open("mode=edit");
  for (const [shape, links] of Object.entries({ ring: 16, wheel: 30, grid: 31, complete: 120, waxman: 26, random: 26 })) {
    await earmark.choose("Shape", shape);
    await earmark.press("Generate");
    await earmark.settled();
    await expect(earmark.page.locator("[data-link]")).toHaveCount(links);
  }
  const before = await earmark.centre(earmark.node("1"));
  await earmark.press("Circle");
  await expect.poll(() => earmark.centre(earmark.node("1"))).not.toEqual(before);
});

test("two quick clicks on a link, with typing between them, are no double click", async ({ earmark, page }) => {
  await earmark.open("sample=k4&mode=edit");
  const { x, y } = await earmark.centre(earmark.link("1", "2"));
  await page.mouse.click(x, y);
  await earmark.edgeList.focus();
  await page.mouse.click(x, y);
  await expect(page.getByText("Click a node or a link, or reach it")).toBeVisible();
  await expect(page.getByLabel("New bandwidth")).toHaveCount(0);
});
