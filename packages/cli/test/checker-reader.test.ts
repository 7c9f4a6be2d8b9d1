// The checker has an STP reader of its own. If a file could be one instance to that reader and another
// to the command's, a true certificate of the first would pass for a bound on the second.
import { createCertificate, STANDALONE_FILES } from "@steiner12/certificate";
import { readInstanceFrom } from "@steiner12/formats/text";
import { createRandom, InputError, randomBelow } from "@steiner12/graph";
import { expect, test } from "vitest";

const checker = await import(STANDALONE_FILES[0].href);

const FILE = [
  ["33D32945 STP File", "SECTION Comment", 'Name "star"', "END"],
  ["SECTION Graph", "Nodes 5", "Edges 3", "E 4 1 1", "E 4 2 1", "E 4 3 1", "END"],
  ["SECTION Terminals", "Terminals 3", "T 1", "T 2", "T 3", "END", "EOF"],
].flat();
const UNUSUAL_LINES = [
  ["E 1 4 2", "E 1 4 1", "E 5 5 1", "E 1 2 2", "E 01 05 1", "E 1 5", "E 0 1 1", "E 1 -2 1"],
  ["T 5", "T 0", "Nodes 0", "Nodes 6", "END of it", "c END", "SECTION Coordinates", ""],
].flat();
const LINE_BREAKS = [...Array(40).fill("\n"), "\r\n", "\r", "\f", "\u2028", " \n\t", "\n\u00A0"];

function mutateFile(random) {
  const pickItem = (list) => list[randomBelow(random, list.length)];
  const lines = [...FILE];
  for (let changes = 1 + randomBelow(random, 3); changes > 0; changes--) {
    const addedLines = pickItem([[], [pickItem(FILE)], [pickItem(UNUSUAL_LINES)]]);
    lines.splice(randomBelow(random, lines.length + 1), randomBelow(random, 2), ...addedLines);
  }
  return lines.map((line) => line + pickItem(LINE_BREAKS)).join("");
}

function readHashWithChecker(text) {
  try {
    return checker.computeHash(checker.parseStp(text));
  } catch (error) {
    if (error instanceof checker.FormatError) return undefined;
    throw error;
  }
}

async function readHashWithCommand(text) {
  try {
    const { instance } = await readInstanceFrom(text, { name: "a.stp", format: "stp" });
    return createCertificate(instance, { lowerBound: 0, steps: [] }).instanceHash;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

test("a file that both the checker and the command accept is the same instance to both", async () => {
  const random = createRandom("readers", 1);
  let comparisonCount = 0;
  for (let round = 0; round < 5000; round++) {
    const text = mutateFile(random);
    const checkerHash = readHashWithChecker(text);
    const commandHash = checkerHash && (await readHashWithCommand(text));
    if (commandHash === undefined) continue;
    expect(checkerHash, JSON.stringify(text)).toBe(commandHash);
    comparisonCount++;
  }
  expect(comparisonCount).toBeGreaterThan(300);
});
