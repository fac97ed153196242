import { readFileSync } from "node:fs";
import { type Earmark, expect, test } from "./earmark";

/** Measures the names as the browser has drawn them, with its own fonts. */
function measureNames({ page }: Earmark) {
  return page.evaluate(() => {
    const middle = ({ x, y, width, height }: DOMRect) => ({ x: x + width / 2, y: y + height / 2 });
    const nodes = [...document.querySelectorAll("[data-node]")].map((node) => ({
      name: node.getAttribute("data-node") ?? "",
      ...middle((node.querySelector("circle") ?? node).getBoundingClientRect()),
    }));
    const texts = [...document.querySelectorAll(".labels text, .nodes text")].filter((text) => Number(text.getAttribute("font-size")) >= 12);
    const [missing, astray]: [string[], string[]] = [[], []];
    for (const own of nodes) {
      const text = texts.find(({ textContent }) => textContent === (own.name.length > 26 ? `${own.name.slice(0, 25)}…` : own.name));
      const box = text?.getBoundingClientRect();
      if (!box) missing.push(own.name);
      else {
        const toEdge = ({ x, y }: typeof own) => Math.hypot(Math.max(box.left - x, 0, x - box.right), Math.max(box.top - y, 0, y - box.bottom));
        const toMiddle = ({ x, y }: typeof own) => Math.hypot(x - middle(box).x, y - middle(box).y);
        if (nodes.some((other) => toEdge(other) < toEdge(own) || toMiddle(other) < toMiddle(own))) astray.push(own.name);
      }
    }
    return { missing, astray, count: nodes.length };
  });
}

async function expectClearNames(earmark: Earmark, network: string) {
  await earmark.settled();
  const { missing, astray, count } = await measureNames(earmark);
  expect.soft(astray, network).toEqual([]);
  expect.soft(missing.length, `${network} lacks ${missing}`).toBeLessThanOrEqual(0.02 * count);
}

test("the real samples show their names at 12 px or more, each nearest its own node", async ({ earmark }) => {
  for (const sample of ["abilene", "nsfnet", "geant", "cost266", "germany50", "polska", "aarnet", "rediris"]) {
    await earmark.page.goto("about:blank");
    await earmark.open(`sample=${sample}&step=end`);
    await expectClearNames(earmark, sample);
  }
});

test("so does every Zoo network of 25 to 54 nodes", async ({ earmark }) => {
  const zoo = `${process.env.EARMARK_CORPUS}/zoo`;
  test.skip(!process.env.EARMARK_CORPUS, "EARMARK_CORPUS is not set");
  test.setTimeout(900_000);
  const [heads = [], ...rows] = readFileSync(`${zoo}/EXPECTED.tsv`, "utf8").trim().split("\n").map((line) => line.split("\t"));
  const networks = rows.map((row) => ({ name: row[heads.indexOf("network")] ?? "", nodes: Number(row[heads.indexOf("nodes")]) }));
  const chosen = networks.filter(({ nodes }) => nodes >= 25 && nodes <= 54);
  expect(chosen.length).toBeGreaterThan(90);
  await earmark.open();
  for (const { name, nodes } of chosen) {
    await earmark.openFile(`${name}.graphml`, readFileSync(`${zoo}/${name}.graphml`), nodes);
    await earmark.keys("End");
    await expectClearNames(earmark, name);
  }
});

test("in a crowd, voltages show for the current ear and on pointing", async ({ earmark, page }) => {
  const voltages = page.locator(".surface text").filter({ hasText: /^\d+ \/ \d+$/ });
  await earmark.open("sample=germany50&step=end");
  await expect(voltages).toHaveCount(0);
  await earmark.node("Kassel").hover();
  await expect(voltages).toHaveCount(1);
  await earmark.press("Restart", "Next ear");
  await expect(voltages).toHaveCount(await page.locator("[data-on-trees]").count());
});

test("the map is fetched only when wanted, has true positions, and is exported", async ({ earmark, page }) => {
  const fetched: string[] = [];
  page.on("request", (request) => request.url().includes("/land-") && fetched.push(request.url()));
  await earmark.open();
  await expect(earmark.button("Map")).toHaveCount(0);
  await earmark.open("sample=germany50&step=end");
  await earmark.hasNodes(50);
  expect(fetched).toEqual([]);
  await earmark.press("Map");
  await expect(page.locator(".land path")).toHaveCount(2);
  await earmark.settled();
  expect(fetched).toHaveLength(1);

  const nodes: { name: string; place: [number, number] }[] = JSON.parse(readFileSync("assets/networks/germany50.json", "utf8")).nodes;
  const drawn = (name: string) => earmark.node(name).locator("circle").first().getAttribute("cx").then(Number);
  const longitude = (name: string) => nodes.find((node) => node.name === name)?.place[0] ?? NaN;
  const scale = async (name: string) => ((await drawn(name)) - (await drawn("Aachen"))) / (longitude(name) - longitude("Aachen"));
  for (const name of ["Essen", "Hamburg", "Passau"]) expect(await scale(name)).toBeCloseTo(await scale("Berlin"), 0);
  expect((await earmark.download("Export", "SVG")).toString()).toContain('fill-rule="evenodd"');
  expect((await earmark.download("Export", "TikZ")).toString()).toContain("fill=em-land");
});

test("a map that cannot be fetched is reported, and is tried again", async ({ earmark, page, context, faults }) => {
  await earmark.open("sample=abilene");
  await context.setOffline(true);
  await earmark.press("Map");
  await expect(earmark.alert).toContainText("could not be loaded");
  await context.setOffline(false);
  await earmark.press("Map");
  await expect(page.locator(".land path")).toHaveCount(2);
  faults.length = 0;
});

test("links show their lengths where lengths matter", async ({ earmark, page }) => {
  await earmark.open("sample=abilene&step=end");
  await expect(page.locator(".tags")).not.toContainText("km");
  await earmark.choose("Algorithm", "short-e");
  await expect(page.locator(".tags")).toContainText(/\d km/);
});
