// The main story in Firefox and WebKit: from a site, and from earmark.html on a disk.
import { copyFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test } from "@playwright/test";
import { type Driver, OTHER_BROWSERS } from "./drivers";

const RING = JSON.stringify({
  earmark: 1,
  title: "Ring",
  coordinates: "geographic",
  nodes: [["Paris", 2.4, 48.9], ["Berlin", 13.4, 52.5], ["Łódź", 19.5, 51.8], ["Roma", 12.5, 41.9]].map(([name, ...place]) => ({ name, place })),
  links: [0, 1, 2, 3].map((node) => ({ ends: [node, (node + 1) % 4] })),
});

async function story(driver: Driver, address: string) {
  const all = (selector: string) => `[...document.querySelectorAll(${JSON.stringify(selector)})]`;
  const expectCount = (selector: string, count: number) => expect.poll(() => driver.evaluate(`${all(selector)}.length`), selector).toBe(count);
  const expectText = (text: string) => expect.poll(() => driver.evaluate("document.body.innerText")).toContain(text);
  async function click(element: string) {
    await expectCount("[aria-busy=true]", 0);
    await expect.poll(() => driver.evaluate(`!!${element}`), element).toBe(true);
    const middle = `(({ x, y, width, height }) => [x + width / 2, y + height / 2].map(Math.round))(${element}.getBoundingClientRect())`;
    await driver.click(...((await driver.evaluate(middle)) as [number, number]));
  }
  const press = (name: string) => click(`${all("button")}.find((it) => (it.getAttribute("aria-label") ?? it.textContent).startsWith(${JSON.stringify(name)}))`);

  await driver.visit(address);
  await expectCount("[data-node]", 14);
  await press("Next ear");
  await expectCount("[data-on-trees]", 3);
  // The survey and the opening of a file need the worker.
  await press("Fail");
  await expectText("214 of 231");
  await driver.evaluate(`(() => {
    const [input, data] = [document.querySelector("input[type=file]"), new DataTransfer()];
    data.items.add(new File([${JSON.stringify(RING)}], "ring.json"));
    input.files = data.files;
    return input.dispatchEvent(new Event("change", { bubbles: true }));
  })()`);
  await expectCount("[data-node]", 4);
  await press("Fail");
  await press("Map");
  await expectCount(".land path", 2);
  await click(`${all("[data-link]")}[0]`);
  await expectCount("[data-service=both]", 1);

  await driver.reload();
  await expectCount("[data-service=both]", 1);
  await press("Network Ring");
  await expectCount(".recent > li", 1);
  await press("Close");
  await press("Export");
  await press("Worksheet");
  await expectText("Answer sheet");
  await expectCount("[role=alert]", 0);
}

for (const { name, program, start } of OTHER_BROWSERS) {
  for (const source of ["the site", "a disk"]) {
    test(`the main story in ${name}, from ${source}`, async ({ baseURL }) => {
      test.skip(!program && !process.env.EARMARK_ALL_BROWSERS, `${name} is not installed`);
      const file = test.info().outputPath("mailed.html");
      if (source === "a disk") copyFileSync("dist/earmark.html", file);
      const driver = await start(program ?? name);
      await story(driver, source === "a disk" ? pathToFileURL(file).href : (baseURL ?? "")).finally(driver.close);
    });
  }
}
