// Every mode, menu and dialog, for the tests that look at all of them and for the contact sheet.
import { readFileSync } from "node:fs";
import { type Earmark, PHONE } from "./earmark";

export const SIZES = { laptop: { viewport: { width: 1366, height: 768 } }, tablet: { viewport: { width: 1024, height: 768 } }, phone: PHONE };

type Screen = { name: string; show: (earmark: Earmark) => Promise<void> };

/** The screen that a link opens, after some buttons are pressed. */
const screen = (name: string, fragment: string, ...buttons: (string | RegExp)[]): Screen => ({
  name,
  async show(earmark) {
    await earmark.open(fragment);
    for (const button of buttons) await earmark.button(button).click();
    await earmark.settled();
  },
});

const withFile = (name: string, content: string, nodes: number, then = async (_: Earmark) => {}): Screen => ({
  name,
  async show(earmark) {
    await earmark.open();
    await earmark.openFile("links.csv", content, nodes);
    await then(earmark);
    await earmark.settled();
  },
});

const LONG = "Llanfairpwllgwyngyllgogerychwyrndrobwllllantysiliogogogoch".repeat(3);

export const SCREENS: Screen[] = [
  screen("the first screen", ""),
  screen("Step", "sample=paper-fig1&step=50"),
  screen("Step, by ear", "sample=petersen&step=end&show=ears"),
  screen("Step, by voltage", "sample=bottleneck&algorithm=band-v&step=end&view=voltage"),
  screen("Step, beside the search tree", "sample=paper-fig1&step=20&beside=search-tree"),
  screen("Step, on a real network", "sample=germany50&step=end"),
  screen("Step, on the map", "sample=cost266&step=end&view=map"),
  screen("Fail", "sample=barbell&mode=fail&fail-link=0", "To remove the bridges"),
  screen("Fail, between two nodes", "sample=abilene&mode=fail&traffic=between"),
  screen("Edit", "sample=cube&mode=edit"),
  screen("Compare", "sample=cube&mode=compare"),
  screen("Experiments", "mode=compare", "Experiments"),
  screen("Learn", "mode=learn"),
  screen("a lesson", "lesson=ears&screen=5", "Show me"),
  screen("building ears", "sample=cube&practice=build", "Add an ear for me"),
  screen("predicting", "sample=cube&practice=predict", "Show me"),
  ...["check", "facts", "whitney", "robbins", "one-way", "st-numbering", "odd-ears"].map((page) =>
    screen(`Learn, ${page}`, `sample=wheel&practice=${page}`),
  ),
  screen("presenting", "sample=paper-fig1&as=present&step=50"),
  screen("embedded", "sample=cube&as=embed"),
  screen("a bad link", "sample=nothing"),
  screen("help", "sample=cube", "Help and shortcuts"),
  screen("the tables", "sample=cube", "Table of nodes and links"),
  screen("the Export menu", "sample=cube", "Export"),
  screen("the embed code", "sample=cube", "Export", "Embed code"),
  screen("the worksheet", "sample=cube", "Export", "Worksheet"),
  {
    name: "the gallery, with a recent network",
    async show(earmark) {
      await earmark.page.addInitScript((record) => localStorage.setItem("earmark.autosave.1", record), readFileSync("tests/fixtures/v1/autosave.txt", "utf8"));
      await earmark.open("sample=cube");
      await earmark.button(/^(Network )?Cube/).click();
      await earmark.button("Forget this network").waitFor();
    },
  },
  {
    name: "a doubtful table",
    async show(earmark) {
      await earmark.open();
      await earmark.offer("table.txt", "4 3\n1 2\n2 3\n2 4");
      await earmark.page.getByRole("dialog").waitFor();
      await earmark.settled();
    },
  },
  withFile("a file just opened", "source,target,capacity\na,b,1\na,b,2\nb,c,3\nc,a,4\n", 3),
  withFile("very long names", `source,target\n${LONG},b\nb,${LONG}2\n${LONG}2,${LONG}\nb,d\n`, 4, (earmark) => earmark.press("Skip to end")),
];
