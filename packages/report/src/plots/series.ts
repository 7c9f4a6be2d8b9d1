// Gives each solver one style for all figures of a report. No two solvers share a colour, a marker or
// a dash pattern, so a plot can also be read in greyscale.

/** The first six are Okabe and Ito's colours for colour-blind readers, and the others Paul Tol's. */
export const PALETTE: readonly string[] = [
  "#0072b2",
  "#d55e00",
  "#009e73",
  "#cc79a7",
  "#e69f00",
  "#56b4e9",
  "#882255",
  "#999933",
  "#332288",
  "#777777",
  "#aa4499",
  "#117733",
  "#cc6677",
];

/** Markers are SVG paths of about unit radius. */
export const SALTIRE =
  "M0,-.4L.7,-1.1 1.1,-.7 .4,0 1.1,.7 .7,1.1 0,.4 -.7,1.1 -1.1,.7 -.4,0 -1.1,-.7 -.7,-1.1Z";
const SHAPES = [
  "M1,0A1,1 0 0 1 -1,0A1,1 0 0 1 1,0Z",
  "M-.9,-.9H.9V.9H-.9Z",
  "M0,-1.1L1.1,.9H-1.1Z",
  "M0,-1.2L1.2,0 0,1.2 -1.2,0Z",
  "M0,1.1L1.1,-.9H-1.1Z",
  "M-.4,-1.1H.4V-.4H1.1V.4H.4V1.1H-.4V.4H-1.1V-.4H-.4Z",
  SALTIRE,
  "M-1.1,0L.9,1.1V-1.1Z",
  "M1.1,0L-.9,1.1V-1.1Z",
  "M0,-1.3L.35,-.45 1.25,-.4 .55,.2 .75,1.05 0,.55 -.75,1.05 -.55,.2 -1.25,-.4 -.35,-.45Z",
  "M-1.2,-.4H1.2V.4H-1.2Z",
];

/** The lengths of strokes and gaps in turn, in pixels. The first line is solid. */
const DASH_PATTERNS = [
  [],
  [7, 3],
  [2, 2],
  [7, 2, 2, 2],
  [14, 4],
  [1.5, 5],
  [4, 7],
  [2, 2, 2, 7],
  [3, 2, 3, 2, 3, 9],
];

/** No multiple of this angle is a whole turn, and the first multiples are spread evenly. */
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

export interface SeriesStyle {
  /** It is 0 for the reference solver, and lower for the main solvers than for their variants. */
  readonly index: number;
  /** Identifies the solver in a plot's data and in the page. Its name would not be safe in either. */
  readonly key: string;
  readonly colour: string;
  readonly shape: string;
  readonly dashes: readonly number[];
  readonly strokeWidth: number;
  /** The area of a marker's bounding box, in square pixels. */
  readonly markerSize: number;
}

/** Styles are assigned in the order in which the solvers are first requested. */
export class SeriesStyles {
  private readonly styles = new Map<string, SeriesStyle>();

  /** The first of `names` is the reference solver, whose line is black, solid and thick. */
  constructor(names: readonly string[]) {
    for (const name of names) this.get(name);
  }

  get(name: string): SeriesStyle {
    return this.styles.getOrInsertComputed(name, () => createStyle(this.styles.size));
  }
}

function createStyle(index: number): SeriesStyle {
  const isReference = index === 0;
  return {
    index,
    key: `solver-${index}`,
    colour: isReference ? "#000000" : (PALETTE[index - 1] ?? createColour(index)),
    shape: SHAPES[index] ?? createStarShape(index - SHAPES.length),
    dashes: DASH_PATTERNS[index] ?? createDashPattern(index - DASH_PATTERNS.length),
    strokeWidth: isReference ? 3 : 1.5,
    markerSize: isReference ? 64 : 36,
  };
}

interface Channel<Value> {
  field: string;
  type: "nominal" | "ordinal";
  legend: null;
  scale: { type: "ordinal"; domain: string[]; range: Value[] };
}

export interface SeriesChannels {
  readonly color: Channel<string>;
  readonly shape: Channel<string>;
  readonly size: Channel<number>;
  readonly strokeDash: Channel<number[]>;
  readonly strokeWidth: Channel<number>;
}

/** Creates the Vega-Lite encodings for data whose field `key` holds the key of one of `styles`. */
export function createSeriesChannels(styles: readonly SeriesStyle[]): SeriesChannels {
  const createChannel = <Value>(
    getValue: (style: SeriesStyle) => Value,
    type: Channel<Value>["type"] = "nominal",
  ): Channel<Value> => ({
    field: "key",
    type,
    legend: null,
    scale: { type: "ordinal", domain: styles.map(({ key }) => key), range: styles.map(getValue) },
  });
  return {
    color: createChannel(({ colour }) => colour),
    shape: createChannel(({ shape }) => shape),
    size: createChannel(({ markerSize }) => markerSize, "ordinal"),
    strokeDash: createChannel(({ dashes }) => [...dashes]),
    strokeWidth: createChannel(({ strokeWidth }) => strokeWidth, "ordinal"),
  };
}

/** Rotates the hue by the golden angle, and alternates between two levels of lightness. */
function createColour(index: number): string {
  const components = [0, 1, 2].map((component) => {
    const phase = GOLDEN_ANGLE * index + (2 * Math.PI * component) / 3;
    return Math.round(95 + 40 * (index % 2) + 85 * Math.cos(phase));
  });
  return `#${Uint8Array.from(components).toHex()}`;
}

/** Creates a star with two to six points, rotated by a new angle for each `index`. */
function createStarShape(index: number): string {
  const cornerCount = 2 * (2 + (index % 5));
  const corners = Array.from({ length: cornerCount }, (_, corner) => {
    const angle = GOLDEN_ANGLE * (index + 1) + (2 * Math.PI * corner) / cornerCount;
    const radius = corner % 2 === 0 ? 1.45 : 0.5;
    return `${(radius * Math.cos(angle)).toFixed(2)},${(radius * Math.sin(angle)).toFixed(2)}`;
  });
  return `M${corners.join("L")}Z`;
}

/** Creates a dash followed by one to four dots. The dash grows after every four patterns. */
function createDashPattern(index: number): number[] {
  const dots = Array.from({ length: 1 + (index % 4) }, () => [1.5, 2.5]);
  return [12 + 5 * Math.floor(index / 4), 2.5, ...dots.flat()];
}
