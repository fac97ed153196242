// One picture for each size of window, with every screen on it.
import { test } from "@playwright/test";
import { Earmark } from "../../tests/browser/earmark";
import { SCREENS, SIZES } from "../../tests/browser/screens";

for (const [size, settings] of Object.entries(SIZES)) {
  test(`the contact sheet for a ${size}`, async ({ browser, page }) => {
    let figures = "";
    for (const { name, show } of SCREENS) {
      const context = await browser.newContext({ ...settings, reducedMotion: "reduce" });
      const earmark = new Earmark(await context.newPage());
      await show(earmark);
      const picture = (await earmark.page.screenshot()).toString("base64");
      figures += `<figure><figcaption>${name}</figcaption><img src="data:image/png;base64,${picture}"></figure>`;
      await context.close();
    }
    await page.setViewportSize({ width: 2800, height: 100 });
    await page.setContent(`<style>
      body { display: grid; grid-template-columns: repeat(${size === "phone" ? 9 : 4}, 1fr); gap: 12px; background: #bbb; font: 18px sans-serif }
      figure { margin: 0 } img { width: 100% }</style>${figures}`);
    await page.screenshot({ path: `target/contact-sheet/${size}.png`, fullPage: true });
  });
}
