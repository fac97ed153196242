// The README's moving picture: the page's own drawings, one after another, in an SVG that CSS animates.
import { readFileSync, writeFileSync } from "node:fs";
import { test } from "../../tests/browser/earmark";

const [WIDTH, CAPTION_HEIGHT] = [720, 44];

test.use({ viewport: { width: WIDTH, height: 600 } });

test("the README's moving picture", async ({ earmark, page }) => {
  const frames: { caption: string; seconds: number; markup: string }[] = [];
  async function capture(caption: string, seconds: number) {
    await page.mouse.move(0, 0);
    await earmark.settled();
    const markup = await page.locator(".sheets svg").evaluateAll((sheets) => sheets.map((sheet) => sheet.innerHTML).join(""));
    const drawn = markup.replace(/<g class="handles">.*?<\/g><\/g>|<rect .*?<\/rect>|<!--.*?-->| (aria-\w+|data-[\w-]+|role|tabindex)="[^"]*"/g, "");
    frames.push({ caption, seconds, markup: drawn });
  }

  await earmark.open("sample=three-ears&as=embed");
  // The legend and the strip change height from mode to mode, and the network must stay where it is.
  await page.evaluate(() => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(".window { height: 340px }");
    document.adoptedStyleSheets = [sheet];
  });
  await capture("A network, and its root", 1.4);
  const nodes = Number(await earmark.canvas.getAttribute("data-nodes"));
  for (let ear = 1; (await page.locator("[data-on-trees]").count()) < nodes; ear++) {
    await earmark.press("Next ear");
    await capture(ear === 1 ? "Ear 1 is a cycle: blue runs one way, and red the other" : `Ear ${ear} hangs on what is there`, 2.2);
  }
  await earmark.press("Fail");
  await capture("Every node has a blue and a red route from the root", 2);
  await page.locator("[data-link]").first().click();
  await capture("A link fails, and every node keeps one of its routes", 3.5);

  const total = frames.reduce((sum, { seconds }) => sum + seconds, 0);
  const at = (seconds: number) => `${((100 * seconds) / total).toFixed(2)}%`;
  let [styles, groups, start] = ["", "", 0];
  for (const [index, { caption, seconds, markup }] of frames.entries()) {
    styles += `#f${index}{animation:f${index} ${total}s step-end infinite}`;
    styles += `@keyframes f${index}{0%{opacity:0}${at(start)}{opacity:1}${at(start + seconds)}{opacity:0}}`;
    for (const turn of new Set(markup.match(/(?<=turn-)\d/g))) {
      const [name, from] = [`g${index}-${turn}`, start + 0.2 * Number(turn)];
      styles += `#f${index} .turn-${turn}{animation:${name} ${total}s linear infinite}`;
      styles += `@keyframes ${name}{0%,${at(from)}{transform:scale(0)}${at(from + 0.2)},100%{transform:scale(1)}}`;
    }
    // Where nothing is animated, the last frame shows.
    groups += `<g id="f${index}" opacity="${Number(index === frames.length - 1)}">${markup}`;
    groups += `<text x="${WIDTH / 2}" y="364" font-size="19" text-anchor="middle" fill="var(--text)">${caption}</text></g>\n`;
    start += seconds;
  }
  const colours = readFileSync("www/styles/theme.css", "utf8").split("@media")[0]?.match(/--[\w-]+: #\w+/g) ?? [];
  const values = new Map(colours.map((line) => line.split(": ") as [string, string]));
  const height = 340 + CAPTION_HEIGHT;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" height="${height}" font-family="Inter, Helvetica, Arial, sans-serif">
<title>Ears grow one by one into a blue and a red tree. Then a link fails, and every node keeps a route.</title>
<style>@media (prefers-reduced-motion: no-preference){${styles}}</style>
<rect width="${WIDTH}" height="${height}" rx="10" fill="var(--paper)"/>\n${groups}</svg>\n`;
  writeFileSync("docs/ears.svg", svg.replace(/var\((--[\w-]+)\)/g, (_, name) => values.get(name) ?? "none"));
});
