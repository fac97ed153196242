import { expect, test } from "./earmark";

test("scrubbing a large run shows a bitmap, and then the very drawing that a link to that step shows", async ({ earmark, page }) => {
  await earmark.open("mode=edit");
  await page.getByLabel("Nodes", { exact: true }).fill("600");
  await page.getByLabel("Links", { exact: true }).fill("1200");
  await earmark.press("Generate");
  await earmark.hasNodes(600);
  await earmark.press("Step");
  await earmark.settled();

  const blueCounts = await page.getByRole("slider").evaluate(async (slider: HTMLInputElement) => {
    // With the clock stopped the jumps follow each other closely, however slow the machine.
    const now = performance.now();
    performance.now = () => now;
    const counts = [];
    for (const share of [0.2, 0.4, 0.8, 0.95]) {
      slider.value = String(Math.floor(share * Number(slider.max)));
      slider.dispatchEvent(new Event("input", { bubbles: true }));
      await new Promise((resolve) => setTimeout(resolve));
      const bitmap = document.querySelector<HTMLCanvasElement>(".sheets canvas:not([hidden])");
      const copy = bitmap && new OffscreenCanvas(bitmap.width, bitmap.height).getContext("2d");
      if (bitmap) copy?.drawImage(bitmap, 0, 0);
      const pixels = copy?.getImageData(0, 0, copy.canvas.width, copy.canvas.height).data;
      counts.push(pixels?.filter((red, index) => index % 4 === 0 && (pixels[index + 2] ?? 0) > red + 150).length);
    }
    return counts;
  });
  expect(blueCounts[0]).toBeUndefined();
  expect(blueCounts[3]).toBeGreaterThan((blueCounts[1] ?? NaN) + 1000);
  await earmark.settled();
  await expect(page.locator(".sheets canvas")).toBeHidden();
  const fresh = await earmark.newTab(await earmark.copyLink());
  for (const layer of [".links", ".nodes"]) {
    const [scrubbed, opened] = await Promise.all([page, fresh.page].map((tab) => tab.locator(`.sheets ${layer} [stroke]`).evaluateAll((all) => all.map((it) => it.outerHTML))));
    expect(scrubbed).toEqual(opened);
  }
});
