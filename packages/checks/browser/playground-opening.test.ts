// Opening and saving graphs in the playground.
import { examples } from "@steiner12/experiments/examples";
import { expect, test } from "vitest";
import { getPath, openPlayground, runCli, writeFile } from "./playground-page.ts";

const CLAW = "a x\nb x\nc x\n";
const STAR_NOTE = examples[1].note;

test("an invalid text or link gets a message, and the graph stays", async () => {
  const playground = await openPlayground({ example: "A star" });
  const positions = await playground.getPositions();
  const longPath = Array.from({ length: 500 }, (_, v) => `${v} ${v + 1}`).join("\n");
  for (const [text, terminals, message] of [
    ["SECTION Graph\nNodes 2\nEdges 1\nE 1 7 1\nEND\n", "", /pasted text.*4.*7/],
    [CLAW, "a,nobody", /nobody/],
    [longPath, "", /501 nodes.*limit is 500/],
  ]) {
    await playground.openText(text, terminals);
    expect(await playground.getText("open-error")).toMatch(message);
    await playground.clickButtons("Cancel");
  }
  await playground.page.goto(playground.page.url().slice(0, -9));
  await playground.waitForText("message", /link cannot be opened.*truncated/);
  expect(await playground.getPositions()).toEqual(positions);

  const invalidLink = await openPlayground({
    url: playground.page.url().replace(/#.*/, "#nonsense"),
  });
  expect(await invalidLink.getText("message")).toMatch(/link cannot be opened/);
  expect(await invalidLink.getCosts()).toEqual([26, 26]);
});

test("pasted prose leaves the graph, and a pasted or dropped graph opens", async () => {
  const playground = await openPlayground({ example: "A star" });
  for (const sentence of ["Hi Bob, see you at noon", "Please look at this graph today."]) {
    await playground.pasteText(sentence);
    expect(await playground.getText("open-error")).toMatch(/not (look like|read) a graph/);
    expect(await playground.getText("open-dialog")).not.toContain("--");
    expect(await playground.getText("note")).toBe(STAR_NOTE);
    await playground.pressKeys("Escape");
  }
  await playground.pasteText(CLAW);
  expect(await playground.getText("note")).toMatch(/4 nodes, 0 terminals and 3 edges/);

  const dataTransfer = await playground.page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["p q\nq r\n"], "path.txt"));
    return transfer;
  });
  await playground.page.dispatchEvent("#run-canvas", "drop", { dataTransfer });
  await playground.waitForText("message", /^path.txt replaced/);
  expect(await playground.getText("note")).toMatch(/3 nodes, 0 terminals and 2 edges/);
});

test("an ambiguous text opens on request with the latest settings, or once a setting resolves it", async () => {
  const playground = await openPlayground({ example: "A star" });
  await playground.openText("a b\nc d\n");
  expect(await playground.getText("open-error")).toMatch(/may be misread/);
  expect(await playground.getText("note")).toBe(STAR_NOTE);
  await playground.fillField("terminals", "a,c");
  await playground.clickButtons("Open it anyway");
  await playground.waitForText("note", /4 nodes, 2 terminals/);

  // A file stays selected while its settings are corrected, and Enter submits them.
  await playground.clickButtons("Open…");
  await playground.page.setInputFiles("#file", writeFile("weights.csv", "a,b,5\nb,c,7\nc,d,9\n"));
  await playground.waitForText("open-error", /the setting “Unit weights”/);
  await playground.page.click("summary");
  await playground.page.getByLabel("Unit weights").check();
  await playground.fillField("terminals", "a,b,d");
  await playground.pressKeys("Enter");
  await playground.waitForText("note", /4 nodes, 3 terminals/);
});

test("closing the dialog discards its settings and cancels a read", async () => {
  const playground = await openPlayground({ example: "A star" });
  await playground.clickButtons("Open…");
  await playground.fillField("pasted", CLAW);
  await playground.fillField("terminals", "a,b");
  // Both clicks are in one task, so the read cannot finish between them.
  await playground.page.$$eval("#read-text, #cancel-open", (buttons) =>
    buttons.forEach((button) => button.click()),
  );
  expect(await playground.getText("message")).toBe("");

  await playground.clickButtons("Open…", "Open the text");
  await playground.waitForText("note", /4 nodes, 0 terminals/);
  await playground.clickButtons("Undo");
  expect(await playground.getText("note")).toBe(STAR_NOTE);
});

test("an STP file opens, and a saved file solves to the page's cost", async () => {
  const playground = await openPlayground();
  await playground.clickButtons("Open…");
  await playground.page.setInputFiles(
    "#file",
    writeFile("gnm.stp", runCli("generate", "gnm:nodes=60")),
  );
  await playground.waitForText("note", /60 nodes/);
  await playground.page.focus('[aria-label$="terminal 60"]');
  await playground.pressKeys("t");
  writeFile("saved.stp", await playground.downloadFile("Save STP"));
  const computeCost = (solver) =>
    JSON.parse(runCli("solve", "saved.stp", "--json", "--solver", solver)).cost;
  const costs = await playground.getCosts();
  expect(costs).toEqual([computeCost("six-phase"), computeCost("exact")]);

  const { page } = await openPlayground({
    url: writeFile("saved.svg", await playground.downloadFile("Save SVG")),
  });
  expect(await page.locator("text").allTextContents()).toEqual(
    expect.arrayContaining([`cost ${costs[0]}`, "Optimal tree"]),
  );
});

test("a hard instance leaves the page responsive, and is shown and saved as unproven", async () => {
  writeFile("hard.stp", runCli("generate", "cover:nodes=499,degree=8"));
  runCli("solve", "hard.stp", "--no-bound", "--draw", "hard.html");
  const playground = await openPlayground({ url: getPath("hard.html") });
  await playground.pressKeys("ArrowRight");
  expect(await playground.getText("step-state")).toMatch(/^step 1 /);
  const svg = await playground.downloadFile("Save SVG");
  expect(svg).toContain("Unproven tree");
  expect(await playground.getText("ratio")).toMatch(/^ratio [\d.]+ to [\d.]+$/);

  // An edit cancels a running search.
  await playground.pressKeys("n");
  expect(await playground.getText("best-title")).toMatch(/^Searching/);
  await playground.chooseOption("example", "A star");
  expect(await playground.getCosts()).toEqual([4, 4]);
});

test("a node added while zoomed far out survives a reload, and long names differ", async () => {
  const playground = await openPlayground();
  await playground.openText("station_north_gate_1 x\nstation_north_gate_2 x\n");
  const labels = await playground.page.locator("#run .picture text").allTextContents();
  expect(new Set(labels).size).toBe(3);
  await playground.pressKeys(...Array(40).fill("-"));
  await playground.clickButtons("Node");
  await playground.page.mouse.click(...(await playground.toViewport([20, 200])));
  await playground.page.reload();
  expect(await playground.getText("note")).toMatch(/4 nodes/);
});
