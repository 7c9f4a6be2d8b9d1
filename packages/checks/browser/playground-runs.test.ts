// The playground's explanations, its layout on a phone, and the files of `solve --draw`.
import { examples } from "@steiner12/experiments/examples";
import { describe, expect, test } from "vitest";
import { SCREENS } from "./browser.ts";
import { getPath, openPlayground, runCli, writeFile } from "./playground-page.ts";

test("the slider sets a chain's blocks, and phase 5 shows what it replaces", async () => {
  const playground = await openPlayground({ example: "crossed chain" });
  await playground.page.focus("#blocks");
  await playground.pressKeys("ArrowRight", "ArrowRight");
  expect(await playground.getCosts()).toEqual([14 * 6 - 2, 11 * 6 - 1]);
  expect(await playground.getText("ratio")).toBe("ratio 82/65 ≈ 1.262");

  await playground.chooseOption("solver", "six-phase");
  await playground.clickButtons("Phase 5");
  expect(await playground.getText("sentence")).toMatch(
    /^The 3-stars at p₁ and q₁ are given up for .* x₁/,
  );
  expect(await playground.countElements("given up")).toBe(6);
});

test("Eight-Phase's two further phases have steps, and the note follows the solver", async () => {
  const playground = await openPlayground({ example: "twins chain" });
  await playground.chooseOption("solver", "eight-phase");
  expect(await playground.getText("note")).toMatch(/^You see Eight-Phase .* choose Six-Phase/);
  await playground.clickButtons("Phase 3b");
  expect(await playground.getText("sentence")).toMatch(/^The cluster of the adjacent 3-stars/);
  await playground.chooseOption("example", "A long comet");
  await playground.clickButtons("Phase 7");
  expect(await playground.getText("sentence")).toMatch(/^The long comet at c/);
});

test("a step gives the true reason for what the solver leaves out", async () => {
  const playground = await openPlayground();
  await playground.chooseOption("solver", "six-phase:phase5=extend");
  const openEdges = (edges, terminals) =>
    playground.openText(edges.replaceAll(",", "\n"), terminals);
  await openEdges("s 1,s 2,s 3,s 4,c 5,c 6,c f,f 7,f 8", "1,2,3,4,5,6,7,8");
  await playground.clickButtons("Phase 3");
  expect(await playground.getText("sentence")).toContain("considers only stars");
  await openEdges("x 1,x 2,x 3,x f,f 4,f 5,f 6,z 1,z 2,z 7", "1,2,3,4,5,6,7");
  await playground.clickButtons("Phase 5");
  expect(await playground.getText("sentence")).toContain(
    "is already the centre of a chosen 3-star",
  );
});

describe("on a phone", () => {
  const { viewport } = SCREENS.phone;

  test("taps edit the graph, and nothing is wider than the screen", async () => {
    const playground = await openPlayground({ screen: "phone", example: "A star" });
    for (const name of ["Terminal", "terminal 4"])
      await playground.page.touchscreen.tap(...(await playground.findButton(name)));
    expect(await playground.getCosts()).toEqual([3, 3]);
    for (const { title } of examples) {
      await playground.chooseOption("example", title);
      expect(await playground.page.evaluate("document.documentElement.scrollWidth")).toBe(
        viewport.width,
      );
    }
  });

  test("New shows the editable canvas, the hint is outside it, and the ratio is beside Blocks", async () => {
    const playground = await openPlayground({ screen: "phone", example: "twins chain" });
    await playground.getCosts();
    expect((await playground.getBounds("ratio")).bottom).toBeLessThan(viewport.height);
    await playground.page.tap("#best-canvas");
    expect(await playground.getText("message")).toMatch(/cannot be edited/);

    await playground.page.tap("#clear");
    const canvas = await playground.getBounds("run-canvas");
    expect(canvas.top).toBeGreaterThan(0);
    expect((await playground.getBounds("hint")).top).toBeGreaterThan(canvas.bottom);
    await playground.page.touchscreen.tap(...(await playground.toViewport([100, 100])));
    await playground.waitForText("note", /has 1 node,/);
  });
});

describe("solve --draw", () => {
  const NAMES = [
    "<script>",
    "</script><script>alert(1)</script>",
    "<img src=//a.invalid>",
    "$& <!--",
  ];
  const graph = {
    nodes: NAMES.map((id) => ({ id })),
    links: NAMES.slice(1).map((target) => ({ source: NAMES[0], target })),
  };
  const openDrawing = (file, ...flags) => {
    writeFile("names.json", JSON.stringify(graph));
    writeFile("terminals.json", JSON.stringify(NAMES.slice(1)));
    runCli("solve", "names.json", "--terminals", "terminals.json", "--draw", file, ...flags);
    return openPlayground({ url: getPath(file) });
  };
  const openPlugInRun = ({ saved = 0, collapseEnds = [1, 2] }) => {
    const phases = [{ name: "<b>mine", description: "<i>", collapses: 2, edges: 2, saved }];
    const answer = `{ edges: [[1, 2], [2, 3]], trace: ${JSON.stringify({ phases, collapseEnds })} }`;
    writeFile("mine.mjs", `export default { name: "mine", solve: () => (${answer}) };`);
    return openDrawing("recorded.html", "--solver", "./mine.mjs");
  };

  test.each(["svg", "html"])("names stay text in the %s file", async (format) => {
    const { page } = await openDrawing(`names.${format}`);
    expect(await page.locator("svg title").allTextContents()).toEqual(
      expect.arrayContaining(NAMES),
    );
    expect(await page.locator("svg script, img").count()).toBe(0);
  });

  test("a built-in solver's run is explained", async () => {
    const playground = await openDrawing("live.html", "--solver", "rayward-smith");
    await playground.clickButtons("Greedy selection");
    expect(await playground.getText("sentence")).toMatch(/^The 3-star at <script> is collapsed/);
  });

  test("a plug-in's run is replayed, until an edit switches to Six-Phase", async () => {
    const playground = await openPlugInRun({});
    expect(await playground.getCosts()).toEqual([4, 3]);
    await playground.clickButtons("<b>mine");
    expect(await playground.getText("step-title")).toBe("<b>mine: <i>");
    expect(await playground.getText("sentence")).toContain("pays 2 for </script>");
    await playground.pressKeys("n");
    expect(await playground.getText("run-title")).toBe("Six-Phase (exchange)");
    expect(await playground.getCosts()).toEqual([3, 3]);
    await playground.clickButtons("Undo");
    expect(await playground.getCosts()).toEqual([4, 3]);
  });

  test.each([{ saved: 1 }, { collapseEnds: [1, 1] }])(
    "a trace with %j is rejected with a reason",
    async (fields) => {
      const playground = await openPlugInRun(fields);
      expect(await playground.getText("sentence")).toMatch(/^The solver's trace was rejected: \w/);
    },
  );
});
