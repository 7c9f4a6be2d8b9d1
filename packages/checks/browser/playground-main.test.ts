// The playground's main tasks, in each browser.
import { examples } from "@steiner12/experiments/examples";
import { runSolverAsync } from "@steiner12/graph";
import { loadSolver } from "@steiner12/runner/solvers";
import { describe, expect, test } from "vitest";
import { BROWSERS } from "./open-page.ts";
import { getPath, openPlayground, runCli, writeFile } from "./playground-page.ts";

const VARIANTS = ["swap", "extend", "none"].map((variant) => `six-phase:phase5=${variant}`);
const SOLVERS = ["six-phase", ...VARIANTS, "eight-phase", "rayward-smith"];

async function computeCost(instance, spec) {
  const { solver, options } = await loadSolver(spec, ".");
  return (await runSolverAsync(solver, instance, { options })).tree.cost;
}

describe.each(BROWSERS)("in %s", (browser) => {
  test("every example has the library's costs under every solver, drawn on one layout", async () => {
    const playground = await openPlayground({ browser });
    for (const { title, note, graphs, solver: exampleSolver } of examples) {
      await playground.chooseOption("example", title);
      expect(await playground.getText("note")).toBe(note);
      const { instance } = graphs.slice(0, 4).at(-1);
      const optimum = await computeCost(instance, "exact");
      await playground.pressKeys("End");
      for (const solver of browser === "chromium" ? SOLVERS : [exampleSolver]) {
        await playground.chooseOption("solver", solver);
        const costs = [await computeCost(instance, solver), optimum];
        expect(await playground.getCosts()).toEqual(costs);
        for (const [i, pane] of ["run", "best"].entries()) {
          const [edgeCount, nonEdgeCount] = [
            await playground.countElements("edge", pane),
            await playground.countElements("non-edge", pane),
          ];
          expect(edgeCount + 2 * nonEdgeCount).toBe(costs[i]);
        }
      }
      const optimumPositions = await playground.getPositions("best");
      for (const [name, [x, y]] of Object.entries(await playground.getPositions("run"))) {
        // Each coordinate is rounded to a pixel.
        expect(
          Math.hypot(x - optimumPositions[name][0], y - optimumPositions[name][1]),
        ).toBeLessThan(1.5);
      }
    }
  });

  test("buttons, keys and the slider step both ways, and the groups merge", async () => {
    const playground = await openPlayground({ browser });
    const expectStep = async (step, cost, groupCount) => {
      expect(await playground.getText("step-state")).toBe(
        `step ${step} of 8 · cost so far ${cost} · ${groupCount} groups`,
      );
      expect(await playground.countElements("group")).toBe(groupCount);
    };
    await expectStep(0, 0, 19);
    await playground.clickButtons("Next ›");
    await playground.pressKeys("ArrowRight");
    await expectStep(2, 6, 14);
    expect(await playground.getText("sentence")).toMatch(/5-star at a.*rival was the 4-star at b/);
    expect(await playground.countElements("rival")).toBe(4);
    await playground.clickButtons("Phase 4");
    await expectStep(4, 10, 11);
    expect(await playground.countElements("chosen")).toBe(6);
    await playground.clickButtons("‹ Back");
    await playground.pressKeys("PageUp", "ArrowLeft");
    await expectStep(1, 1, 18);
    await playground.fillField("step", "7");
    await expectStep(7, 24, 2);
  });

  test("the run follows each edit by mouse, the nodes stay, and undo reverts all", async () => {
    const playground = await openPlayground({ browser, example: "A star" });
    const initialPositions = await playground.getPositions();
    await playground.clickButtons("Terminal");
    await playground.page.mouse.click(...(await playground.toViewport([60, 200])));
    expect(await playground.getCosts()).toEqual([6, 6]);
    const [x, y] = (await playground.getPositions())[6];
    expect(Math.hypot(x - 60, y - 200)).toBeLessThan(4);
    await playground.clickButtons("Edge", "terminal 6", "terminal 1");
    expect(await playground.getCosts()).toEqual([5, 5]);
    await playground.dragButton("terminal 1", await playground.findButton("terminal 6"));
    expect(await playground.getCosts()).toEqual([6, 6]);
    await playground.clickButtons("Delete", "edge 2 – c");
    expect(await playground.getCosts()).toEqual([7, 7]);
    await playground.clickButtons("terminal 6");
    expect(await playground.getCosts()).toEqual([5, 5]);
    await playground.clickButtons("Terminal", "terminal 2");
    expect(await playground.getCosts()).toEqual([3, 3]);
    expect(await playground.getPositions()).toEqual(initialPositions);

    await playground.clickButtons("Move");
    await playground.dragButton("non-terminal c", await playground.toViewport([550, 200]));
    const positions = await playground.getPositions();
    expect(positions.c[0]).toBeGreaterThan(540);
    expect(positions).toEqual({ ...initialPositions, c: positions.c });
    expect(await playground.getPositions("best")).toEqual(positions);

    await playground.clickButtons(...Array(7).fill("Undo"));
    expect(await playground.getPositions()).toEqual(initialPositions);
    expect(await playground.getText("note")).toBe(examples[1].note);
    await playground.clickButtons("Redo");
    expect(await playground.getCosts()).toEqual([6, 6]);
  });

  test("the keyboard alone builds a graph that is not collinear, and undo keeps the focus", async () => {
    const playground = await openPlayground({ browser });
    await playground.page.focus("#solver");
    await playground.pressKeys("Tab", "Enter"); // The button New.
    await playground.pressKeys("n", "t", "n", "t", "n", "t", "n");
    expect(await playground.getCosts()).toEqual([4, 4]);
    const positions = await playground.getPositions();
    for (const node of [1, 2]) {
      const [[ax, ay], [bx, by], [cx, cy]] = [0, 1, 2].map((offset) => positions[node + offset]);
      const triangleArea = Math.abs((bx - ax) * (cy - ay) - (by - ay) * (cx - ax)) / 2;
      expect(triangleArea).toBeGreaterThan(500);
    }
    await playground.pressKeys("e", "ArrowUp", "e", "ArrowDown", "e", "ArrowUp", "ArrowUp", "e");
    await playground.pressKeys("ArrowUp", "e", "ArrowUp", "e");
    expect(await playground.getCosts()).toEqual([3, 3]);

    await playground.pressKeys("Shift+ArrowRight", "Shift+ArrowRight");
    expect((await playground.getPositions())[4]).toEqual([positions[4][0] + 20, positions[4][1]]);
    await playground.pressKeys("Tab", "Shift+Tab", "Delete");
    expect(await playground.getCosts()).toEqual([4, 4]);
    await playground.pressKeys("Control+z", "Control+z");
    expect(await playground.getPositions()).toEqual(positions);
    await playground.pressKeys("n", "Control+z");
    expect(await playground.getFocusedLabel()).toBe("non-terminal 4");
  });

  test("a reload and a shared link restore the graph, the solver and the step", async () => {
    const playground = await openPlayground({ browser, example: "A star" });
    await playground.chooseOption("solver", "rayward-smith");
    await playground.clickButtons("terminal 1");
    await playground.pressKeys("t", "Shift+ArrowUp");
    const getState = async (tab) => [
      await tab.getCosts(),
      await tab.getText("run-title"),
      await tab.getText("step-state"),
      Object.keys(await tab.getPositions()),
    ];
    const expectedState = await getState(playground);
    await playground.page.reload();
    expect(await getState(playground)).toEqual(expectedState);
    const url = await playground.getAddress();
    const recipient = await openPlayground({ browser, url });
    expect(await getState(recipient)).toEqual(expectedState);

    await recipient.chooseOption("example", "A comet");
    await recipient.openText(`Look at ${url}.`);
    expect(await getState(recipient)).toEqual(expectedState);
    expect(await recipient.getText("message")).toMatch(/^The link replaced/);
  });

  test("an opened graph says what it replaced, and can be undone after a reload", async () => {
    const playground = await openPlayground({ browser, example: "A star" });
    await playground.pressKeys("n");
    const userNote = await playground.getText("note");
    await playground.openText("a x\nb x\nc x\n", "a,b,c");
    expect(await playground.getCosts()).toEqual([3, 3]);
    expect(await playground.getText("message")).toMatch(/^The pasted text replaced .* Undo/);
    await playground.page.reload();
    await playground.clickButtons("Undo");
    expect(await playground.getText("note")).toBe(userNote);
  });

  test("a rewritten file shows its new run after a reload", async () => {
    writeFile("a.txt", "a x\nb x\nc x\n");
    writeFile(
      "plain.mjs",
      'export default { name: "plain", solve: () => ({ steinerNodes: [] }) };',
    );
    const drawRun = (solver) =>
      runCli("solve", "a.txt", "--terminals", "a,b,c", "--solver", solver, "--draw", "run.html");
    drawRun("six-phase");
    const playground = await openPlayground({ browser, url: getPath("run.html") });
    await playground.clickButtons("Next ›");
    const oldUrl = await playground.getAddress();
    drawRun("./plain.mjs");
    await playground.page.reload();
    expect(await playground.getCosts()).toEqual([4, 3]);
    expect(await playground.getText("note")).toMatch(/^This is the run of .*plain/);

    const oldLink = await openPlayground({ browser, url: oldUrl });
    expect(await oldLink.getCosts()).toEqual([3, 3]);
    expect(await oldLink.getText("note")).toMatch(/^You see Six-Phase/);
  });
});
