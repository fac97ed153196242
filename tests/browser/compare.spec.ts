import { expect, test } from "./earmark";

test("two algorithms share their failures and their camera", async ({ earmark, page }) => {
  await earmark.open("sample=paper-fig1&mode=compare");
  await expect(earmark.sentence).toContainText("Left: QoP 9 of 9 ears in all, on 22 links. Right: QoP 4 of 9 ears in all, on 17 links.");
  await earmark.clickNodes("8");
  await expect(page.locator("[data-service=cut-off]")).toHaveCount(6);
  const gap = async () => {
    const [a, b] = await Promise.all([0, 1].map((side) => earmark.centre(page.locator("[data-node='3']").nth(side))));
    return Math.abs((a?.y ?? 0) - (b?.y ?? NaN));
  };
  await earmark.drag(await earmark.spot(0.1, 0.05), await earmark.spot(0.1, 0.15));
  await expect.poll(gap).toBeLessThan(1);
});

test("a row of the table shows its trees", async ({ earmark, page }) => {
  await earmark.open("sample=germany50&mode=compare");
  await page.getByRole("row", { name: /Most ears/ }).click();
  await expect(page.getByRole("combobox", { name: "Right" })).toHaveValue("best-qop");
});

test("an experiment fills in its charts, is saved, and can be cancelled", async ({ earmark, page }) => {
  await earmark.open("mode=compare");
  await earmark.press("Experiments");
  await earmark.choose("Experiment", "fig5");
  await earmark.press("Run");
  await expect(page.getByRole("heading", { name: "The paper's claims", exact: true })).toBeVisible({ timeout: 150_000 });
  expect((await earmark.download("Save all as CSV")).toString()).toContain("mean");
  expect((await earmark.download("Save as SVG")).toString()).toContain("</svg>");
  await earmark.choose("Networks a point", "100");
  await earmark.press("Run", "Cancel");
  await earmark.settled();
});

test("lengths stand beside their bounds, and any two measures are plotted", async ({ earmark, page }) => {
  await earmark.open("sample=polska&mode=compare");
  await expect(page.getByRole("row", { name: /Protect nodes/ })).toContainText("≥ 8,657");
  await expect(page.getByRole("row", { name: /best-length-v/ })).toContainText("★ 2,203");
  await expect(page.getByRole("img", { name: "Route length against Total length" })).toBeVisible();
  await earmark.choose("Up", "pairs");
  await earmark.choose("Across", "qop");
  await expect(page.getByRole("img", { name: "Double failures survived against QoP" })).toBeVisible();
  await expect(page.getByRole("row", { name: /xct-qop/ })).toHaveCount(0);
  await page.getByLabel("Show the baselines").check();
  await expect(page.getByRole("row", { name: /xct-qop/ })).toBeVisible();
});

test("failures meet planned trees as they are at each ear", async ({ earmark, page }) => {
  await earmark.open("sample=polska&mode=compare&algorithm=short-v&versus=short-e&fail-link=14");
  await page.getByRole("slider", { name: "Ears" }).fill("3");
  await expect(earmark.sentence).toContainText(/Left: QoP 3 .* no nodes lost.*Right: QoP 3 .* no nodes lost/);
});
