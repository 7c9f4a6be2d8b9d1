import { extname } from "node:path";
import { getDistance, InputError, type VerificationResult, verifyTree } from "@steiner12/graph";
import { writeFileAtomically } from "@steiner12/output";
import { withFile } from "../input/file.ts";
import type { Source } from "../input/source.ts";
import type { NamedInstance, NodeName } from "../names.ts";
import { quoteText } from "../text.ts";
import * as json from "./json.ts";
import type { Solution, ParsedTree } from "./solution.ts";

interface SolutionFormat {
  readonly extensions: readonly string[];
  /** How its text starts. The first format that matches is taken. */
  readonly signature: RegExp;
  readonly loadModule: () => Promise<{
    formatTree(solution: Solution): Iterable<string>;
    readTree(source: Source): Promise<ParsedTree>;
  }>;
}

const PACE_FORMAT: SolutionFormat = {
  extensions: [".sol", ".txt", ".pace", ".ost", ".out"],
  signature: /^\s*value\s/i,
  loadModule: () => import("./pace.ts"),
};

const FORMATS: readonly SolutionFormat[] = [
  { extensions: [".json", ".jsonl"], signature: /^\s*[{[]/, loadModule: async () => json },
  { extensions: [".csv"], signature: /^\W*source\W+target/i, loadModule: () => import("./csv.ts") },
  {
    extensions: [".dot", ".gv"],
    signature: /^\s*(strict\s+)?graph\b[^\n{]*\s*\{/i,
    loadModule: () => import("./dot.ts"),
  },
  { extensions: [".graphml"], signature: /^\s*</, loadModule: () => import("./graphml.ts") },
  PACE_FORMAT,
];

/** Throws unless the extension names a format, so that a command can reject it before it solves. */
export function checkSolutionPath(path: string): void {
  getFormatByExtension(path);
}

/** Writes a tree in the format that the path's extension names. */
export async function writeSolution(path: string, solution: Solution): Promise<void> {
  await writeFileAtomically(path, await formatSolution(path, solution));
}

/** Formats a tree in the format that the extension of `path` names. */
export async function formatSolution(path: string, solution: Solution): Promise<Iterable<string>> {
  return (await getFormatByExtension(path).loadModule()).formatTree(solution);
}

/** Checks the tree in a file of any format of `writeSolution`. Throws if the file cannot be read. */
export async function verifySolution(
  path: string,
  namedInstance: NamedInstance,
): Promise<VerificationResult> {
  const tree = await withFile(path, {}, async (source) => {
    if (source.head.trim() === "") throw source.createError("is empty");
    const format = FORMATS.find(({ signature }) => signature.test(source.head)) ?? PACE_FORMAT;
    return (await format.loadModule()).readTree(source);
  });
  return verifyParsedTree(tree, namedInstance);
}

function getFormatByExtension(path: string): SolutionFormat {
  const extension = extname(path).toLowerCase();
  const format = FORMATS.find(({ extensions }) => extensions.includes(extension));
  if (format !== undefined) return format;
  const knownExtensions = FORMATS.flatMap(({ extensions }) => extensions).join(", ");
  throw new InputError(
    `${path}: the extension chooses the format, and must be one of ${knownExtensions}`,
  );
}

function verifyParsedTree(
  tree: ParsedTree,
  { instance, names }: NamedInstance,
): VerificationResult {
  let unknownName: NodeName | undefined;
  const findNode = (name: NodeName): number => {
    const node = names.nodeOf(name);
    if (node === undefined) unknownName ??= name;
    return node ?? -1;
  };
  const edges = new Int32Array(2 * tree.edges.length);
  for (let i = 0; i < edges.length; i++) edges[i] = findNode(tree.edges[i >> 1][i % 2 ? 1 : 0]);
  const nodes = tree.nodes?.map(findNode);
  if (unknownName !== undefined) {
    return {
      valid: false,
      reason: `${quoteText(String(unknownName))} is not a node of the instance`,
    };
  }
  // A pair with no stated distance claims nothing about it.
  const distances = tree.edges.map(
    (edge, i) => edge[2] ?? getDistance(instance, edges[2 * i], edges[2 * i + 1]),
  );
  const claimedTree = { edges, nodes, distances, cost: tree.cost };
  return verifyTree(instance, claimedTree, (node) => String(names.nameOf(node)));
}
