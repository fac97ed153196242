import AxeBuilder from "@axe-core/playwright";
import { type Earmark, PHONE, expect, test } from "./earmark";
import { SCREENS } from "./screens";

async function violations({ page }: Earmark) {
  const rules = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"];
  // The only frame is the preview of an embedded page, which is checked as a screen of its own.
  const found = (await new AxeBuilder({ page }).exclude("iframe").withTags(rules).analyze()).violations;
  return found.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html.slice(0, 120)}`));
}

const SETTINGS = { "light theme": { colorScheme: "light" }, "dark theme": { colorScheme: "dark" }, "on a phone": PHONE } as const;
for (const [name, settings] of Object.entries(SETTINGS)) {
  test.describe(name, () => {
    test.use({ ...settings, contextOptions: { reducedMotion: "reduce" } });

    for (const screen of SCREENS) {
      test(`axe finds nothing: ${screen.name}`, async ({ earmark }) => {
        await screen.show(earmark);
        expect(await violations(earmark)).toEqual([]);
      });
    }
  });
}

test.describe("on a phone", () => {
  test.use(PHONE);

  test("the canvas, the sentence and the buttons fit together", async ({ earmark }) => {
    await earmark.open();
    for (const part of [earmark.canvas, earmark.sentence, earmark.button("Next step")]) await expect(part).toBeInViewport({ ratio: 1 });
    await earmark.button("Next ear").tap();
    await earmark.expectNodes("[data-on-trees]", "1 2 3");
  });
});
