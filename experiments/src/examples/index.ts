// The examples of the playground's menu, from which the manual's figures are drawn too.
import type { PositionedGraph } from "@steiner12/drawing";
import {
  layoutTwinHubs,
  layoutChain,
  createPositionedGraph,
  type NodePositions,
} from "./layout.ts";

export { createPositionedGraph };

export interface Example {
  /** The name of its family, or of its file in experiments/examples. */
  readonly name: string;
  readonly title: string;
  /** Two sentences on what to notice when `solver` runs. */
  readonly note: string;
  readonly solver: string;
  /** Other solvers with which the note is true. */
  readonly otherSolvers?: readonly string[];
  /** One graph or, for a chain, a graph for each number of blocks from 1 up. */
  readonly graphs: readonly PositionedGraph[];
}

/** A longer chain would be too small to read on a projector. */
const MAX_BLOCKS = 10;

const star: Example = {
  name: "star",
  title: "A star",
  note:
    "The non-terminal c touches four terminals, so four edges join them where three non-edges " +
    "would cost 6. Delete two of its edges, and the star saves nothing any more.",
  solver: "six-phase",
  otherSolvers: ["eight-phase", "rayward-smith"],
  graphs: [
    createPositionedGraph("c-1 c-2 c-3 c-4", {
      1: [0, 0],
      2: [140, 0],
      3: [0, 120],
      4: [140, 120],
      c: [70, 60],
    }),
  ],
};

const comet: Example = {
  name: "comet",
  title: "A comet",
  note:
    "No non-terminal touches three terminals, but c and its forks f and g together join six with " +
    "eight edges, which phase 6 finds. Rayward-Smith knows only stars, so it pays 10 here.",
  solver: "six-phase",
  graphs: [
    createPositionedGraph("c-1 c-2 c-f f-3 f-4 c-g g-5 g-6", {
      1: [0, 40],
      2: [0, 140],
      3: [240, 0],
      4: [240, 60],
      5: [240, 120],
      6: [240, 180],
      c: [80, 90],
      f: [160, 30],
      g: [160, 150],
    }),
  ],
};

const longComet: Example = {
  name: "long-comet",
  title: "A long comet",
  note:
    "No star or comet saves anything here, so Six-Phase pays 14. Phase 7 of Eight-Phase joins the " +
    "eight terminals with 13 edges, through c and its three tails: f, g–h and i–j.",
  solver: "eight-phase",
  graphs: [
    createPositionedGraph("c-f f-1 f-2 c-g g-3 g-h h-4 h-5 c-i i-6 i-j j-7 j-8", {
      1: [0, 85],
      2: [0, 165],
      3: [215, 0],
      4: [390, 20],
      5: [390, 90],
      6: [215, 250],
      7: [390, 160],
      8: [390, 230],
      c: [160, 125],
      f: [75, 125],
      g: [230, 75],
      h: [310, 55],
      i: [230, 175],
      j: [310, 195],
    }),
  ],
};

const sixPhases: Example = {
  name: "six-phases",
  title: "All six phases",
  note:
    "Each of the six phases acts once here: step through with Next or →, and watch the shaded " +
    "groups merge. Phase 4 chooses its 3-stars without collapsing them, so that phase 5 can still " +
    "trade the one at e for a comet.",
  solver: "six-phase",
  graphs: [
    createPositionedGraph(
      "1-2 a-2 a-3 a-4 a-5 a-6 b-6 b-7 b-8 b-9 c-9 c-10 c-11 d-8 d-10 d-11 " +
        "e-11 e-12 e-13 e-f f-14 f-15 g-15 g-16 g-h h-17 h-18",
      {
        1: [0, 40],
        2: [65, 65],
        3: [105, 0],
        4: [185, 0],
        5: [145, 135],
        6: [220, 65],
        7: [295, 0],
        8: [380, 15],
        9: [360, 120],
        10: [450, 75],
        11: [525, 145],
        12: [530, 255],
        13: [455, 295],
        14: [370, 295],
        15: [295, 195],
        16: [220, 295],
        17: [135, 295],
        18: [65, 200],
        19: [0, 280],
        a: [145, 65],
        b: [295, 70],
        c: [440, 145],
        d: [520, 25],
        e: [455, 220],
        f: [370, 220],
        g: [220, 225],
        h: [135, 225],
      },
    ),
  ],
};

const bernPlassmann = createChainExample(
  "bern-plassmann",
  "rayward-smith",
  "Each x touches only two terminals, so Rayward-Smith finds no star and pays for non-edges " +
    "alone. The optimum runs along the x nodes, and with more blocks the ratio tends to 4/3.",
  { 1: [0, 0], 2: [80, 0], x: [40, 65] },
);

const twins = createChainExample(
  "twins",
  "six-phase",
  "In each block d and x are equally good 3-stars, and phase 4 takes d, which leads nowhere. The " +
    "optimum takes the x nodes, which are linked, so with more blocks the ratio tends to 5/4.",
  { 1: [0, 60], 2: [70, 60], 3: [140, 60], d: [70, 0], x: [70, 120] },
);

const tailsChain = createChainExample(
  "tails",
  "six-phase:phase5=extend",
  "Extend only adds a fork to a star that phase 4 chose, so it misses the comet of x and f, and " +
    "its ratio tends to 9/7. Choose swap as the solver, and phase 5 gives up d for that comet.",
  {
    1: [0, 60],
    2: [58, 60],
    3: [116, 60],
    4: [165, 15],
    5: [228, 35],
    d: [58, 0],
    x: [58, 130],
    f: [180, 88],
  },
);

const crossedChain = createChainExample(
  "crossed",
  "six-phase:phase5=swap",
  "The stars at p and q both block the comet of x and f, but swap gives up only one star, so " +
    "from four blocks on its ratio exceeds 5/4. Choose exchange as the solver, and phase 5 " +
    "trades both for the comet and the star at y.",
  {
    1: [15, 130],
    2: [62, 98],
    3: [158, 118],
    4: [15, 0],
    5: [172, 0],
    6: [58, 42],
    7: [222, 62],
    8: [272, 92],
    p: [0, 65],
    q: [160, 60],
    x: [108, 166],
    y: [108, 0],
    f: [218, 126],
  },
);

const twinHubs = createChainExample(
  "twin-hubs",
  "eight-phase",
  "The optimum joins the stars through the hubs x and h, each with one 3-star too few for a cluster. " +
    "Eight-Phase takes their twins, marked ′, which lead nowhere, so its ratio tends to 51/41.",
  layoutTwinHubs(),
  2,
);

/** In the order of the menu. The playground opens on the first. */
export const examples: readonly Example[] = [
  sixPhases,
  star,
  comet,
  bernPlassmann,
  twins,
  { ...tailsChain, otherSolvers: ["six-phase:phase5=swap"] },
  { ...crossedChain, otherSolvers: ["six-phase"] },
  longComet,
  twinHubs,
];

function createChainExample(
  name: string,
  solver: string,
  note: string,
  block: NodePositions,
  maxBlocks = MAX_BLOCKS,
): Example {
  const graphs = Array.from({ length: maxBlocks }, (_, i) => layoutChain(name, i + 1, block));
  return { name, title: `${name} chain`, note, solver, graphs };
}
