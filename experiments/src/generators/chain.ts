// The family that repeats any block, such as one that `hunt` has found.
import {
  createChain,
  createWorstCaseBlock,
  type Family,
  type FamilyFile,
  TOPOLOGIES,
  type Topology,
} from "@steiner12/graph";
import { BLOCKS_OPTION } from "./family.ts";

type ChainParameters = {
  readonly block: string;
  readonly link: string;
  readonly blocks: number;
  readonly topology?: Topology;
};

const DEFAULT_TOPOLOGY: Topology = "path";
const DEFAULT_BLOCK: FamilyFile = {
  instance: createWorstCaseBlock("bern-plassmann").instance,
  names: { nodeOf: (name) => (/^[123]$/.test(name) ? Number(name) - 1 : undefined) },
};

export const chain: Family<ChainParameters> = {
  name: "chain",
  description: "copies of any instance, with their links joined as a path, as a star or by a hub",
  options: {
    block: { default: "", description: "an instance file; without one, a fork with two terminals" },
    link: { default: "", description: "a node of it; without one, its first non-terminal" },
    blocks: BLOCKS_OPTION,
    topology: {
      default: DEFAULT_TOPOLOGY,
      description: "how the links are joined",
      choices: TOPOLOGIES,
      isOptional: true,
    },
  },
  fileParameter: "block",
  size: ({ blocks, topology }, { instance } = DEFAULT_BLOCK) => ({
    nodes: blocks * instance.nodeCount + Number(topology === "hub"),
    edges: blocks * (instance.edgeCount + 1),
  }),
  conflict({ link }, file = DEFAULT_BLOCK) {
    if (findLink(link, file) !== undefined) return undefined;
    return link === ""
      ? "the block has no non-terminal, so the parameter link is required"
      : `the block has no node "${link}"`;
  },
  build({ link, blocks, topology = DEFAULT_TOPOLOGY }, _, file = DEFAULT_BLOCK) {
    const settings = { link: findLink(link, file) as number, copyCount: blocks, topology };
    return { instance: createChain(file.instance, settings) };
  },
};

function findLink(name: string, { instance, names }: FamilyFile): number | undefined {
  if (name !== "") return names.nodeOf(name);
  const firstNonTerminal = instance.isTerminal.indexOf(0);
  return firstNonTerminal < 0 ? undefined : firstNonTerminal;
}
