/** A page shows these from one run, and they differ in every other: the last column of `versus`. */
const TIME_RATIO = /(?<=\] .* )[\d.]+$/;

const normalizeLine = (line: string): string =>
  line.trim().replace(/ +/g, " ").replace(TIME_RATIO, "");

/**
 * The lines that a page shows as a command's output, but that the output lacks. A page asks for this
 * check by fencing a block as "text checked", and may leave out any lines.
 */
export function findUnprintedLines(page: string, output: string): string[] {
  const printedLines = new Set(output.split("\n").map(normalizeLine));
  return [...page.matchAll(/^```text checked\n([^]*?)^```/gm)]
    .flatMap(([, block]) => block.split("\n"))
    .filter((line) => line !== "" && !printedLines.has(normalizeLine(line)));
}
