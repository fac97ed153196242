// Playwright scrolls to whatever it clicks, and so finds controls that a user cannot. These tests only look.
import { PHONE, expect, test } from "./earmark";
import { SCREENS, SIZES } from "./screens";

/** Runs in the page. Lists the controls that a user could not see whole by scrolling up and down alone. */
function hiddenControls() {
  const menu = document.querySelector(":popover-open");
  const onTop = menu ?? document.querySelector("dialog[open]") ?? document.body;
  const problems: string[] = [];
  for (const control of onTop.querySelectorAll<HTMLElement>("button, select, input, textarea, summary, a[href]")) {
    if (!control.checkVisibility()) continue;
    const say = (problem: string) => problems.push(`${control.getAttribute("aria-label") ?? control.textContent?.slice(0, 40)}: ${problem}`);
    const holders: HTMLElement[] = [];
    for (let holder = control.parentElement; holder; holder = holder.parentElement) holders.push(holder);
    const before = holders.map((holder) => holder.scrollTop);
    // A menu must show all its items at once.
    if (!menu) control.scrollIntoView({ block: "center", inline: "nearest" });
    const { left, right, top, bottom, width, height } = control.getBoundingClientRect();
    const isStuck = (holder: HTMLElement, index: number) => holder.scrollTop !== before[index] && getComputedStyle(holder).overflowY === "hidden";
    // A notice floats over the page until it is dismissed.
    const isAt = (x: number) => control.contains(document.elementsFromPoint(x, top + height / 2).find((it) => control.closest(".notice") || !it.closest(".notice")) ?? null);
    if (holders.some((holder) => holder.scrollLeft !== 0) || left < 0 || right > innerWidth + 0.5) say("is off to the side");
    else if (holders.some(isStuck) || top < -0.5 || bottom > innerHeight + 0.5) say("is cut off above or below");
    else if (width < 12 || height < 12) say("is too small");
    else if (![left + 4, left + width / 2, right - 4].every(isAt)) say("is covered or clipped");
    else if (control.matches("button") && control.scrollWidth > control.clientWidth + 1) say("has words that run out of it");
    holders.forEach((holder, index) => holder.scrollTo(0, before[index] ?? 0));
  }
  for (const area of [document.documentElement, ...document.querySelectorAll(".panel, dialog .body, main")]) {
    if (area.scrollWidth > area.clientWidth + 1 && area.clientWidth > 0) problems.push(`${area.tagName}.${area.className} scrolls sideways`);
  }
  return problems;
}

for (const [size, settings] of Object.entries(SIZES)) {
  test.describe(`on a ${size}`, () => {
    test.use(settings);

    for (const screen of SCREENS) {
      test(`every control can be seen: ${screen.name}`, async ({ earmark, page }) => {
        await screen.show(earmark);
        expect(await page.evaluate(hiddenControls)).toEqual([]);
      });
    }
  });
}

test("the check notices a menu that is clipped", async ({ earmark, page }) => {
  await earmark.open();
  await earmark.press("Export");
  await page.locator(":popover-open").evaluate((menu) => Object.assign(menu.style, { display: "flex" }));
  expect(await page.evaluate(hiddenControls)).not.toEqual([]);
});

test("one press of Escape closes a menu, a dialog, the worksheet and a presentation", async ({ earmark, page }) => {
  await earmark.open();
  for (const [selector, ...buttons] of [
    [":popover-open", "Export"],
    ["dialog[open]", "Help and shortcuts"],
    [".paper", "Export", "Worksheet"],
    [".as-present", "Export", "Present"],
  ] as const) {
    await earmark.press(...buttons);
    await expect(page.locator(selector)).toBeVisible();
    await earmark.keys("Escape");
    await expect(page.locator(selector)).toHaveCount(0);
  }
});

test("every button that can do nothing says why", async ({ earmark, page }) => {
  for (const fragment of ["sample=cube", "sample=cube&step=end", "sample=cube&mode=edit", "sample=cube&mode=fail", "sample=cube&practice=build"]) {
    await page.goto("about:blank");
    await earmark.open(fragment);
    await expect(page.locator("button:disabled")).toHaveCount(0);
    for (const button of await page.locator("button[aria-disabled=true]:visible").all()) {
      const why = (await button.getAttribute("title"))?.split(": ")[1];
      await button.click({ force: true });
      await expect(page.locator(".notice")).toHaveText(why ?? "a reason in its title");
    }
  }
});

test("a path of right-to-left names reads in its order", async ({ earmark }) => {
  await earmark.open();
  await earmark.openFile("ring.txt", "אחד שתיים\nשתיים שלוש\nשלוש ארבע\nארבע אחד\n", 4);
  await earmark.press("Fail");
  await earmark.node("שלוש").hover();
  const places = await earmark.page.locator(".caption").evaluate((caption) => {
    const [texts, lefts] = [document.createTreeWalker(caption, NodeFilter.SHOW_TEXT), [] as number[]];
    for (let text = texts.nextNode(); text; text = texts.nextNode()) {
      for (const { index } of text.textContent?.matchAll(/[א-ת]+/g) ?? []) {
        const range = new Range();
        range.setStart(text, index);
        range.setEnd(text, index + 1);
        lefts.push(range.getBoundingClientRect().left);
      }
    }
    return lefts;
  });
  expect(places.length).toBeGreaterThanOrEqual(6);
  expect(places).toEqual(places.toSorted((a, b) => a - b));
});

test("the panel folds away, and the network takes its room", async ({ earmark }) => {
  await earmark.open("sample=abilene");
  const width = async () => (await earmark.canvas.boundingBox())?.width;
  await earmark.press("Hide the panel");
  // A margin of 20 px stays, so that the button covers no name.
  await expect.poll(width).toBe(1346);
  expect((await earmark.button("Show the panel").boundingBox())?.x).toBeGreaterThanOrEqual(1342);
  await earmark.press("Show the panel");
  await expect.poll(width).toBeLessThan(1000);
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("Start from blank shows the canvas, with hints for a finger", async ({ earmark, page }) => {
    await earmark.open("mode=edit");
    await earmark.button("Start from blank").tap();
    await expect(earmark.canvas).toBeInViewport({ ratio: 1 });
    await expect(page.locator(".hint")).toContainText("Tap");
    await expect(page.locator(".hint")).not.toContainText(/Shift|Tab\b|lick/);
  });

  test("the bars above the network take at most a sixth of the screen", async ({ earmark }) => {
    await earmark.open();
    await earmark.openFile("links.csv", "source,target,capacity\na,b,1\na,b,2\nb,c,3\nc,a,4\n", 3);
    await earmark.button("Next step").tap();
    await expect.poll(async () => (await earmark.canvas.boundingBox())?.y).toBeLessThan(PHONE.viewport.height / 6);
  });
});
