import { expect, test } from "./earmark";

test("a failed link leaves each node one tree, and is repaired by another click", async ({ earmark }) => {
  await earmark.open();
  await earmark.openFile("triangle.txt", "a b\nb c\nc a\n", 3);
  await earmark.press("Fail");
  await earmark.link("a", "b").click();
  await earmark.expectNodes("[data-service=red]", "b c");
  await earmark.node("b").hover();
  await expect(earmark.page.locator(".caption")).toContainText("a – c – b");
  await earmark.link("a", "b").click();
  await earmark.expectNodes("[data-service=both]", "a b c");
});

test("a failed cut node cuts off what lies behind it", async ({ earmark }) => {
  await earmark.open("sample=paper-fig1&mode=fail");
  await earmark.clickNodes("8");
  await earmark.expectNodes("[data-service=failed]", "8");
  await earmark.expectNodes("[data-service=cut-off]", "9 10 11");
});

test("one failure in every ear is survived by switching, and not end to end", async ({ earmark, page }) => {
  await earmark.open("sample=paper-fig1&mode=fail");
  await earmark.press("Fail one link in every ear");
  await expect(page.locator("[data-service=switched]").first()).toBeVisible();
  await expect(page.locator("[data-service=lost], [data-service=cut-off]")).toHaveCount(0);
  const switched = await page.locator("[data-service=switched]").count();
  await earmark.press("One tree end to end");
  await expect(page.locator("[data-service=lost]")).toHaveCount(switched);
});

test("the survey counts double failures, and its pairs can be clicked", async ({ earmark, page }) => {
  await earmark.open("sample=paper-fig1&mode=fail");
  const row = page.getByRole("row", { name: /Two links/ });
  await expect(row.getByRole("cell")).toHaveText(["214 of 231", "224 of 231"]);
  await earmark.press("One tree end to end");
  await expect(row.getByRole("cell")).toHaveText(["170 of 231", "224 of 231"]);
  await page.getByLabel("Shade links").check();
  await expect(page.getByRole("list", { name: "Legend" })).toContainText("harm");
  await earmark.button(/ and .* lost/).first().click();
  await expect(page.locator("[data-service=lost], [data-service=cut-off]").first()).toBeVisible();
});

test("proposed links remove the bridges", async ({ earmark, page }) => {
  await earmark.open();
  await earmark.openFile("star.txt", "hub a\nhub b\nhub c\nhub d\n", 5);
  await earmark.press("Fail", "To remove the bridges");
  await expect(page.getByText(/Add 2 links.*No fewer will do/)).toBeVisible();
  await earmark.press("Add these links");
  await expect(page.locator("[data-link]")).toHaveCount(6);
  await expect(earmark.button("To remove the bridges")).toHaveCount(0);
  await earmark.press("To remove the cut nodes", "Add these links");
  await expect(page.getByText("What no trees can protect")).toHaveCount(0);
});

test("links and nodes are failed by keyboard, and listed in a table", async ({ earmark, page }) => {
  await earmark.open("sample=paper-fig1&mode=fail");
  await earmark.node("7").focus();
  await earmark.keys("Tab", "Enter");
  await earmark.expectNodes("[data-service=failed]", "8");
  await earmark.keys(".", "Space");
  await expect(page.getByRole("button", { name: /^Link .*failed/ })).toHaveCount(1);
  await earmark.keys("t");
  await expect(page.getByRole("dialog").getByRole("row", { name: /^9 .*cut off/ })).toBeVisible();
});

test("a failure says how much longer the routes became, and a node how long its pair could be", async ({ earmark, page }) => {
  await earmark.open();
  await earmark.openFile("square.csv", "source,target,km\na,b,10\nb,c,20\nc,d,30\nd,a,40\na,c,25\n", 4);
  await earmark.choose("Algorithm", "best-length-v");
  await earmark.press("Fail");
  await earmark.node("b").hover();
  await expect(page.locator(".caption")).toContainText("Together 100 km; the shortest pair is 55 km.");
  await earmark.link("a", "b").click();
  await expect(earmark.sentence).toContainText("150% longer in all: 2 have grown, most of all the one to b, from 10 to 90 km.");
  await earmark.choose("Algorithm", "short-v");
  await earmark.node("b").hover();
  await expect(page.locator(".caption")).toContainText("Together 55 km: no pair is shorter.");
});
