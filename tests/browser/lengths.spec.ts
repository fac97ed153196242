import { expect, test } from "./earmark";

test("a length is typed with its unit, refused if negative, and kept when the list is retyped", async ({ earmark, page }) => {
  await earmark.open();
  await earmark.openFile("ring.csv", "source,target,km\na,b,10\nb,c,20\nc,a,30\n", 3);
  await earmark.press("Edit");
  await expect(page.getByText("Lengths: from the attribute “km”, in km.")).toBeVisible();
  const type = async (label: string, text: string) => {
    await page.getByRole("textbox", { name: label, exact: true }).fill(text);
    await earmark.keys("Enter");
  };
  await earmark.link("a", "b").click();
  await type("Length", "1,500 m");
  await expect(page.getByText("This link's length is 1.5 km.")).toBeVisible();
  await type("Length", "-3");
  await expect(earmark.alert).toContainText("negative");
  await type("Bandwidth", "1,000");
  await expect(page.getByRole("textbox", { name: "Bandwidth", exact: true })).toHaveValue("1000");

  await earmark.edgeList.fill("b a\nb c\nc a\nc d\n");
  await earmark.hasNodes(4);
  await earmark.link("a", "b").click();
  await expect(page.getByRole("textbox", { name: "Length", exact: true })).toHaveValue("1.5");
});

test("short routes are narrated with their lengths, and end beside their bounds", async ({ earmark, page }) => {
  await earmark.open("sample=polska&algorithm=short-v");
  await earmark.press("Next ear", "Previous step");
  await expect(earmark.sentence).toContainText(/two routes that add up to \d+ km/);
  await earmark.press("Skip to end");
  await expect(page.getByText(/All routes add up to .* above the shortest pairs/)).toBeVisible();
});

test("the list goes by aim, and keeps the baselines back until they are asked for", async ({ earmark, page }) => {
  await earmark.open();
  const list = page.getByRole("combobox", { name: "Algorithm" });
  const baseline = list.locator("optgroup[label='Many ears'] [value=xct-qop]");
  await expect(list.locator("optgroup[label='Few links'] option").first()).toContainText("the paper's Algorithm 3");
  await expect(baseline).toHaveAttribute("hidden");
  await list.selectOption("more");
  await expect(baseline).not.toHaveAttribute("hidden");
  await expect(list).toHaveValue("qop");
});
