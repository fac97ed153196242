// The page's speed, beside Cytoscape.js. docs/performance.md holds the figures.
import { writeFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import type cytoscape from "cytoscape";
import { type Earmark, expect, test } from "../tests/browser/earmark";

const FRAMES = 60;

/** Generates a random 2-connected network, and returns its saved form. */
async function generated(earmark: Earmark, nodes: number, links: number) {
  await earmark.open("mode=edit");
  await earmark.page.getByLabel("Nodes", { exact: true }).fill(String(nodes));
  await earmark.page.getByLabel("Links", { exact: true }).fill(String(links));
  await earmark.press("Generate");
  await earmark.hasNodes(nodes);
  const file = await earmark.download("Export", "Earmark file");
  return JSON.parse(file.toString()) as { nodes: { at: [number, number] }[]; links: { ends: [number, number] }[] };
}

type Timed = { act: (turn: number) => unknown };

/** The mean milliseconds from `window.act` to the start of the frame after the one that shows it. */
const paintTime = (page: Page) =>
  page.evaluate(async (turns) => {
    const frame = () => new Promise(requestAnimationFrame);
    await frame();
    const start = performance.now();
    for (let turn = 0; turn < turns; turn++) {
      await (window as unknown as Timed).act(turn);
      await frame();
      await frame();
    }
    return (performance.now() - start) / turns;
  }, FRAMES);

test("a step or a scrub at 1,000 nodes and 3,000 links takes at most half of Cytoscape's time", async ({ earmark, page, context }) => {
  const network = await generated(earmark, 1000, 3000);
  await earmark.press("Step");
  await earmark.settled();

  const peer = await context.newPage();
  await peer.setContent('<div id="holder"></div>');
  await peer.addScriptTag({ path: "node_modules/cytoscape/dist/cytoscape.min.js" });
  const size = await earmark.canvas.boundingBox();
  await peer.evaluate(({ network: { nodes, links }, size }) => {
    const container = document.getElementById("holder");
    container?.setAttribute("style", `width: ${size?.width}px; height: ${size?.height}px`);
    const graph = (window as unknown as { cytoscape: typeof cytoscape }).cytoscape({
      container,
      layout: { name: "preset" },
      elements: [
        ...nodes.map(({ at: [x, y] }, index) => ({ data: { id: `n${index}` }, position: { x, y } })),
        ...links.map(({ ends: [a, b] }) => ({ data: { source: `n${a}`, target: `n${b}` } })),
      ],
    });
    let edge = 0;
    (window as unknown as Timed).act = () =>
      new Promise((rendered) => graph.one("render", rendered).edges().eq(edge++).style("line-color", "red"));
  }, { network, size });
  await paintTime(peer);
  const theirs = await paintTime(peer);
  await peer.close();
  console.log(`Cytoscape.js recolours an edge: ${theirs.toFixed(1)} ms`);

  const timeline = page.getByRole("slider");
  const last = Number(await timeline.getAttribute("max"));
  const timeOf = async (what: string) => {
    await earmark.settled();
    const ours = await paintTime(page);
    console.log(`${what}: ${ours.toFixed(1)} ms, ${(ours / theirs).toFixed(2)} of that`);
    return ours / theirs;
  };
  await page.evaluate(() => {
    (window as unknown as Timed).act = () => document.querySelector<HTMLElement>("[aria-label='Next step']")?.click();
  });
  for (const share of [0, 0.3, 0.7, 0.95]) {
    await timeline.fill(String(Math.floor(last * share)));
    expect.soft(await timeOf(`a step, ${share * 100}% through the run`)).toBeLessThanOrEqual(0.5);
  }
  await page.evaluate((last) => {
    (window as unknown as Timed).act = (turn) => {
      const slider = document.querySelector<HTMLInputElement>("[type=range]");
      if (slider) slider.value = String(Math.floor((last * turn) / 60));
      slider?.dispatchEvent(new Event("input", { bubbles: true }));
    };
  }, last);
  expect.soft(await timeOf("scrubbing, by a sixtieth of the run")).toBeLessThanOrEqual(0.5);
  await page.evaluate(() => {
    (window as unknown as Timed).act = (turn) =>
      document.querySelector(".surface")?.dispatchEvent(new WheelEvent("wheel", { deltaY: turn % 20 < 10 ? -30 : 30, clientX: 400, clientY: 300 }));
  });
  await timeOf("zooming");
});

/** Goes through a visit to a large network, and returns the longest main-thread task in milliseconds. */
async function visit(earmark: Earmark, nodes: number, links: number) {
  const { page } = earmark;
  const text = (await generated(earmark, nodes, links)).links.map(({ ends }) => ends.join(" ")).join("\n");
  await page.goto("about:blank");
  await earmark.open("sample=cube");
  const tasks = await page.evaluateHandle(() => {
    const durations: number[] = [];
    new PerformanceObserver((list) => durations.push(...list.getEntries().map((task) => task.duration))).observe({ type: "longtask" });
    return durations;
  });
  const centre = await earmark.spot(0.5, 0.5);
  // Controls are found by CSS and clicked by position: searching by role would itself be a long task.
  const click = async (selector: string) => {
    const { x, y } = await earmark.centre(page.locator(selector).first());
    await page.mouse.click(x, y);
  };
  const [picker, path] = [page.locator("input[type=file]"), test.info().outputPath("large.txt")];
  writeFileSync(path, text);
  const stages: Record<string, () => Promise<unknown>> = {
    "open and lay out": () => picker.setInputFiles(path).then(() => earmark.hasNodes(nodes)),
    "next step, next ear": () => earmark.keys("ArrowRight", "ArrowDown", "ArrowDown"),
    "skip to the end": () => earmark.keys("End"),
    "Fail, with its survey": () => click("nav button:nth-child(3)"),
    "fail by clicking": async () => {
      for (const offset of [0, 40, 80]) await page.mouse.click(centre.x + offset, centre.y);
      await expect(page.locator(".chip.removable").first()).toBeVisible();
    },
    "fail a link in every ear": () => click(".strip button:text-is('Fail one link in every ear')"),
    "zoom in, in eight stops": async () => {
      await page.mouse.move(centre.x, centre.y);
      for (let turn = 0; turn < 8; turn++) {
        await page.mouse.wheel(0, -200);
        await page.evaluate(() => new Promise(requestAnimationFrame));
        await earmark.settled();
      }
    },
  };
  let longest = 0;
  for (const [stage, act] of Object.entries(stages)) {
    const start = performance.now();
    await act();
    await earmark.settled();
    const seconds = (performance.now() - start) / 1000;
    // The autosave, which follows a pause, counts too.
    await page.waitForTimeout(1000);
    const task = await tasks.evaluate((durations) => Math.max(0, ...durations.splice(0)));
    console.log(`${nodes} × ${links}, ${stage}: ${seconds.toFixed(1)} s, longest task ${task ? `${task} ms` : "under 50 ms"}`);
    longest = Math.max(longest, task);
  }
  return longest;
}

test("the paper's largest network needs no task over 250 ms", async ({ earmark }) => {
  expect(await visit(earmark, 4000, 47_863)).toBeLessThanOrEqual(250);
});

test("at the limits the page still answers", async ({ earmark }) => {
  expect(await visit(earmark, 20_000, 200_000)).toBeLessThanOrEqual(1000);
});
