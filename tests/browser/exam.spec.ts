// Ten questions that a course on ear decompositions examines, each answered from the page alone.
import { type Earmark, expect, test } from "./earmark";

async function clickLinks(earmark: Earmark, links: string) {
  for (const [a = "", b = ""] of links.split(" ").map((link) => link.split("-"))) await earmark.link(a, b).click();
}

async function typeGraph(earmark: Earmark, links: string, nodes: number) {
  await earmark.open();
  await earmark.button(/^Try your own graph/).click();
  await earmark.edgeList.pressSequentially(links);
  await earmark.hasNodes(nodes);
}

const fact = (earmark: Earmark, term: string) => earmark.page.locator(".facts > div", { hasText: term }).locator("dd");

test("1: a student opens K4, chooses chains, and steps to the third ear", async ({ earmark }) => {
  await earmark.open();
  await earmark.button(/^Network Paper/).click();
  await earmark.button(/^K4/).click();
  await earmark.choose("Algorithm", "chains");
  await earmark.press("Next ear", "Next ear", "Next ear");
  await expect(earmark.sentence).toContainText(/Ear 3 is 2 – 4.*an ear of one link/);
  await expect(fact(earmark, "Ears in all")).toHaveText("3 of 3");
  await expect(fact(earmark, "bring a node")).toHaveText("2");
  await expect(earmark.page.locator(".ladder")).toHaveCount(0);
  await earmark.press("Skip to end");
  await expect(earmark.sentence).toContainText("links − nodes + 1, here 6 − 4 + 1");
  await earmark.press("Show the trees and voltages");
  await expect(earmark.page.locator(".ladder")).toBeVisible();
  await expect((await earmark.newTab(await earmark.copyLink())).page.locator(".ladder")).toBeVisible();
});

test("2: a typed graph has no open ear decomposition, because of its cut node", async ({ earmark }) => {
  await typeGraph(earmark, "ab bc ca cd de ec", 5);
  await earmark.press("Learn");
  await earmark.button(/^What kind of graph is it/).click();
  await expect(earmark.sentence).toContainText("Node c is a cut node, so there is no open ear decomposition.");
  await earmark.press("No bridge");
  await expect(earmark.sentence).toContainText("here is an ear decomposition");
  await earmark.press("Factor-critical");
  await expect(earmark.sentence).toContainText("here are odd ears");
});

test("3: Whitney's proof is stepped in both directions", async ({ earmark, page }) => {
  await earmark.open("sample=three-ears&practice=whitney");
  await clickLinks(earmark, "A-B B-E");
  await expect(earmark.sentence).toContainText("Without B, node E still reaches the built part, by E – F – D.");
  await expect(page.locator(".argument [aria-current]")).toContainText("u is no cut node");
  await clickLinks(earmark, "E-G");
  await expect(earmark.sentence).toContainText("this is an open ear decomposition, with 3 ears");
  await earmark.press("Open ears ⇒ no cut node");
  await earmark.clickNodes("E");
  await earmark.press("Next ear", "Next ear");
  await expect(earmark.sentence).toContainText(/Nodes G and H still hang on to F.*node E is no cut node/);
});

test("4: the chains of one's own graph show its bridges and cut nodes", async ({ earmark }) => {
  await typeGraph(earmark, "ab bc ca cd de ec ef", 6);
  await earmark.press("Step");
  await earmark.choose("Algorithm", "chains");
  await earmark.press("Next ear", "Next ear");
  await expect(earmark.sentence).toContainText(/Ear 2 is c – e – d – c.*closed/);
  await earmark.press("Next step");
  await expect(earmark.sentence).toContainText("The link e – f is in no chain.");
  await earmark.press("Next step");
  await expect(earmark.sentence).toContainText(/Nodes c and e are cut nodes.*c starts a closed chain.*e is an end of a bridge/);
});

test("5: lowpoints give the bridges and cut nodes, and the root has its own rule", async ({ earmark, page }) => {
  await earmark.open("lesson=search&screen=3");
  await earmark.press("L = 5", "Continue");
  await clickLinks(earmark, "D-E C-H");
  await earmark.press("Continue");
  await earmark.clickNodes("C D E");
  await earmark.press("Continue");
  await expect(page.getByText("exactly when it has two")).toBeVisible();
  await earmark.press("No: it has one child");
  await expect(earmark.sentence).toContainText("✓");
  await earmark.press("‹ All lessons");
  await expect(page.getByRole("button").filter({ has: page.getByRole("img", { name: "finished" }) })).toHaveText([/Search and lowpoints/]);
});

test("6: all 15 links of the Petersen graph are made one-way", async ({ earmark, page }) => {
  await earmark.open("sample=petersen&practice=one-way");
  await clickLinks(earmark, "1-2 1-6 5-1 5-1");
  await expect(earmark.sentence).toContainText("There is no way out of");
  await earmark.press("Direct them for me");
  await expect(earmark.sentence).toContainText("Strongly connected, with all 15 links one-way.");
  await expect(page.locator(".chips li")).toHaveCount(6);
});

test("7: an st-numbering grows in a list, gives two trees, and one's own is checked", async ({ earmark, page }) => {
  await earmark.open("sample=three-ears&practice=st-numbering");
  const list = page.locator(".numbered .chip");
  await earmark.clickNodes("A B");
  await expect(list).toHaveText([..."ADCB"]);
  await earmark.press("Next ear", "Next ear");
  await expect(list).toHaveText([..."ADFHGECB"]);
  await earmark.press("Show the two trees");
  await earmark.clickNodes("G");
  await expect(earmark.sentence).toContainText("Red, A – D – F – H – G, passes only lower numbers. Blue, A – B – E – G,");
  await expect((await earmark.newTab(await earmark.copyLink())).page.locator(".numbered .chip")).toHaveText([..."ADCB"]);
  await page.getByRole("textbox", { name: "Nodes" }).fill("A D C F G H E B");
  await earmark.keys("Enter");
  await expect(earmark.sentence).toContainText("Node G has no neighbour before it");
});

test("8: a student colours an ear, and sees where its two voltages go", async ({ earmark, page }) => {
  await earmark.open("sample=k4&practice=build");
  await earmark.press("I choose the colours");
  await earmark.clickNodes("1 2 3 1 2 4 3");
  await earmark.press("Blue from 3");
  await expect(earmark.sentence).toContainText(/Not quite.*higher end/);
  await earmark.press("Blue from 2");
  await expect(page.locator(".ladder")).toHaveAttribute("aria-label", "1, 2, 4, 3");
  const lesson = await earmark.newTab("./#lesson=voltages&screen=10");
  await lesson.press("4 and 5 must lie both below it and above it");
  await expect(lesson.sentence).toContainText("With two voltages, there is room");
});

test("9: marking and maximal back edges are taught with the queue and the stack in sight", async ({ earmark, page }) => {
  await earmark.open("lesson=marking");
  await expect(page.locator("section", { hasText: "Stack, top first" }).last().locator(".chip")).toHaveText(["3"]);
  await earmark.press("Next ear", "Continue", "The same nodes would be climbed again and again", "Continue");
  await earmark.clickNodes("1 5 4");
  await earmark.press("Next lesson", "Next ear", "Continue", "6 – 3");
  await expect(earmark.sentence).toContainText("Not quite");
  await earmark.press("8 – 3");
  await expect(earmark.sentence).toContainText("✓");
});

test("10: an answer for K4 is checked as it is typed", async ({ earmark, page }) => {
  await earmark.open("sample=k4&practice=check");
  const answer = page.getByRole("textbox", { name: "Your ears" });
  await answer.pressSequentially("P0 = 1 2 3 1; P1 = 1 4 3");
  await expect(fact(earmark, "Links left out")).toHaveText("2 – 4");
  await answer.pressSequentially("; P2 = 2 4");
  await expect(earmark.sentence).toContainText(/^Right.*It is open/);
  await answer.fill("P0 = 1 2 3 1; P1 = 2 4; P2 = 1 4 3");
  await expect(earmark.sentence).toContainText("P1 is wrong. It ends at 4, which is in no earlier ear.");
});
