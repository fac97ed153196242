import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { type Point, expect, test } from "./earmark";

const ODD_NAMES = 'from,to\n<img src=x onerror=alert(1)>,=1+1\n=1+1,50% & $x_1\n50% & $x_1,<img src=x onerror=alert(1)>\n';

test("a bad file is refused with its line, and the network stays", async ({ earmark }) => {
  await earmark.open();
  await earmark.offer("cut.graphml", '<graphml>\n<graph>\n<node id="a"/>\n<edge source="a" tar');
  await expect(earmark.alert).toContainText(/cut.graphml.*line 4/);
  await earmark.offer("picture.png", Buffer.from("89504e470d0a1a0a0000000d49484452", "hex"));
  await expect(earmark.alert).toContainText("picture.png");
  await earmark.offer("huge.net", "*Vertices 20001\n");
  await expect(earmark.alert).toContainText("20,000");
  await earmark.hasNodes(14);
});

test("a dropped file opens", async ({ earmark, page }) => {
  await earmark.open();
  const dataTransfer = await page.evaluateHandle(() => {
    const data = new DataTransfer();
    data.items.add(new File(["a b\nb c"], "path.txt"));
    return data;
  });
  await earmark.canvas.dispatchEvent("drop", { dataTransfer });
  await earmark.expectNodes("", "a b c");
});

test("the page says what it read, and the guesses can be changed", async ({ earmark, page }) => {
  await earmark.open("mode=edit");
  await earmark.openFile("links.csv", "source;target;capacity;km\na;b;1,5;70\na;b;2;80\nb;c;3;90\nc;c;4;0\n", 3);
  await expect(page.getByRole("region", { name: "How the file was read" })).toContainText(/3 nodes and 3 links.*loop/);
  await earmark.choose("Parallel links", "merge");
  await expect(earmark.edgeList).toHaveValue("a b 3.5\nb c 3\n");
  await earmark.choose("Bandwidth from", "km");
  await expect(earmark.edgeList).toHaveValue("a b 150\nb c 90\n");
});

test("exports open again, and names stay text in all of them", async ({ earmark, page }) => {
  await earmark.open();
  await earmark.openFile("odd.csv", ODD_NAMES, 3);
  await earmark.press("Skip to end");
  await expect(page.locator("img")).toHaveCount(0);
  expect((await earmark.download("Export", "SVG")).toString()).toContain("&lt;img");
  expect((await earmark.download("Export", "TikZ")).toString()).toContain("50\\% \\& \\$x\\_1");
  expect((await earmark.download("Export", "PNG")).subarray(1, 4).toString()).toBe("PNG");
  expect((await earmark.download("Export", "CSV")).toString()).not.toMatch(/(^|,)"?=/m);
  for (const format of ["Earmark file", "GraphML", "DOT", "CSV"]) {
    const file = await earmark.download("Export", format);
    await earmark.openFile("pair.txt", "a b", 2);
    await earmark.openFile("again", file, 3);
    await earmark.expectNodes("", "<img src=x onerror=alert(1)> =1+1 50% & $x_1");
  }
});

test("earmark draw writes the page's SVG", async ({ earmark }) => {
  const [path, text] = [test.info().outputPath("kite.txt"), "a b\nb c\nc a\nc d\nd a\nd e\n"];
  const draw = () => execFileSync("target/debug/earmark", ["draw", path]).toString();
  await earmark.open();
  await earmark.openFile("kite.txt", text, 5);
  await earmark.press("Skip to end");
  writeFileSync(path, text);
  expect((await earmark.download("Export", "SVG")).toString()).toBe(draw());

  await earmark.choose("Root", "c");
  await earmark.choose("Algorithm", "cost-v");
  await earmark.press("Skip to end");
  writeFileSync(path, await earmark.download("Export", "Earmark file"));
  expect((await earmark.download("Export", "SVG")).toString()).toBe(draw());
});

const ODD_HEADINGS = "Kabel,Gerät,Art,Ziel,Meter\nk1,a,x,b,5\nk2,b,y,c,6\nk3,c,x,a,7\nk4,c,y,d,8\n";

test("a doubtful table opens in a preview, where its reading can be changed", async ({ earmark, page }) => {
  await earmark.open("mode=edit");
  await earmark.offer("cables.csv", ODD_HEADINGS);
  const preview = page.getByRole("dialog", { name: "Check how the table is read" });
  await expect(preview).toContainText("4 nodes and 4 links");
  await expect(preview.getByRole("columnheader")).toHaveText(["left out", "one end", "left out", "other end", "left out"]);
  await expect(preview.getByRole("img")).toBeVisible();
  await earmark.hasNodes(14);
  await earmark.choose("Other end", "column 3");
  await expect(preview).toContainText("5 nodes and 4 links");
  await earmark.choose("Other end", "column 4");
  await earmark.choose("Bandwidth from", "Meter");
  await earmark.press("Open");
  await expect(earmark.edgeList).toHaveValue("a b 5\nb c 6\nc a 7\nc d 8\n");

  await earmark.press("Close this report", "How the file was read");
  await expect(preview.getByRole("columnheader").last()).toHaveText("bandwidth");
  await earmark.press("Cancel");
  await expect(preview).toHaveCount(0);
  await earmark.hasNodes(4);
});

test("a refused table can be read once the user says how", async ({ earmark }) => {
  await earmark.open();
  await earmark.offer("contest.txt", "3 5\n1 2 9\n2 3 8\n");
  await expect(earmark.alert).toContainText("the count is 5 links, but the file lists 2.");
  await expect(earmark.button("Open")).toBeDisabled();
  await earmark.choose("Read as", "counted");
  await earmark.press("Open");
  await earmark.expectLinks("1 2", "2 3");
});

test("a plain table opens at once, and its report goes at the first step", async ({ earmark, page }) => {
  await earmark.open();
  await earmark.openFile("links.csv", "from,to,km\na,b,1\nb,c,2\nc,a,3\n", 3);
  const report = page.getByRole("region", { name: "How the file was read" });
  await expect(report).toContainText('Took "km" as the length.');
  await earmark.press("Check the reading");
  await expect(page.getByRole("columnheader", { name: "length" })).toBeVisible();
  await earmark.press("Cancel", "Next step");
  await expect(report).toHaveCount(0);
});

test("a graph typed key by key is laid out afresh, but for the nodes that the user has placed", async ({ earmark, page }) => {
  await earmark.open();
  await earmark.openFile("one.txt", "z", 1);
  await earmark.press("Edit");
  await earmark.edgeList.fill("");
  await earmark.edgeList.pressSequentially("ab bc ca cd de ec");
  await earmark.expectLinks("a b", "b c", "c a", "c d", "d e", "e c");
  await earmark.settled();
  for (const names of ["abc", "cde"]) {
    const [p, q, r] = (await Promise.all([...names].map((name) => earmark.centre(earmark.node(name))))) as [Point, Point, Point];
    const twiceArea = Math.abs((q.x - p.x) * (r.y - p.y) - (r.x - p.x) * (q.y - p.y));
    expect(twiceArea / Math.hypot(q.x - p.x, q.y - p.y) ** 2).toBeGreaterThan(0.5);
  }

  await earmark.press("Select");
  await earmark.drag(await earmark.centre(earmark.node("a")), await earmark.spot(0.1, 0.2));
  const positions = async () => JSON.parse((await earmark.download("Export", "Earmark file")).toString()).nodes.map((node: { at: number[] }) => node.at);
  const before = await positions();
  await earmark.edgeList.click();
  await page.keyboard.press("Control+End");
  await earmark.edgeList.pressSequentially(" ef fb");
  const after = await positions();
  expect(after[0]).toEqual(before[0]);
  expect(after[3]).not.toEqual(before[3]);
});
