// Decides which attribute of an edge is its weight, in the same way for all formats. A column of a
// table is an attribute too, and the number in `E u v 1` is the attribute "weight".
import { getWeightNameRank } from "@steiner12/graph";
import { BYTES_PER_ATTRIBUTE } from "../input/heap-budget.ts";
import type { Source } from "../input/source.ts";
import { ReadError } from "../read-error.ts";
import { formatFlag, parseNumber, quoteText } from "../text.ts";

/** The bits of `EdgeAttribute.valueMask`. The value v from 0 to 2 has the bit `1 << v`. */
const ZERO = 1;
const ONE = 2;
const TWO = 4;
const OTHER = 8;

/** These identify or draw an edge, so their small values say nothing about distance. */
const NON_WEIGHT_NAME =
  /^(id|key|index|suid|(un)?directed|selected|penwidth|arrowsize|minlen|constraint|(head|tail)clip)$/;

/** R, Python and JSON write an attribute that says which pairs are edges with these values. */
const BOOLEAN_VALUES = new Map([
  ["TRUE", 1],
  ["True", 1],
  ["true", 1],
  ["FALSE", 0],
  ["False", 0],
  ["false", 0],
]);

export interface EdgeAttribute {
  /** Its name as `--weight` takes it. */
  readonly name: string;
  /** The lowest rank on an edge is the weight. The rank is −1 if the name is not that of a weight. */
  readonly rank: number;
  /** The kinds of values that it has had. */
  valueMask: number;
  /** The line of its first value, or −1 if it has had none. */
  line: number;
  /** An attribute of lower rank that has had a different value on the same edge. */
  overriddenBy?: EdgeAttribute;
}

interface InvalidWeight {
  readonly attribute: EdgeAttribute;
  /** The location and the value, for an error. */
  readonly reason: string;
}

export interface WeightOptions {
  readonly unitWeights?: boolean;
  readonly weight?: string;
  readonly columns?: readonly string[];
}

export class EdgeWeights {
  private readonly attributesByName = new Map<string, EdgeAttribute>();
  /** The attributes of the current edge and their values. Only the first `pendingCount` are valid. */
  private readonly pendingAttributes: EdgeAttribute[] = [];
  private readonly pendingValues: string[] = [];
  private pendingCount = 0;
  /** The first weight that is 0, and the first that is neither 0, 1 nor 2. */
  private zeroWeight: InvalidWeight | undefined;
  private otherWeight: InvalidWeight | undefined;
  /** Whether the user has selected the weights, in which case 0 denotes a non-edge. */
  private readonly isSelected: boolean;
  private readonly source: Source;
  private readonly options: WeightOptions;

  constructor(source: Source, options: WeightOptions) {
    this.source = source;
    this.options = options;
    this.isSelected = options.weight !== undefined || options.columns?.length === 3;
  }

  /** Returns the attribute called `name`. `isWeight` overrides what the name says. */
  getAttribute(name: string, isWeight = false): EdgeAttribute {
    const existingAttribute = this.attributesByName.get(name);
    if (existingAttribute !== undefined) return existingAttribute;
    this.source.heap.reserve(2 * (BYTES_PER_ATTRIBUTE + name.length));
    const key = name.toLowerCase();
    const selectedKey = this.options.weight?.toLowerCase();
    let rank = selectedKey === undefined ? getWeightNameRank(name) : -1;
    if (isWeight || key === selectedKey) rank = 0;
    const isIgnored = rank < 0 && NON_WEIGHT_NAME.test(key);
    const attribute = { name, rank, valueMask: isIgnored ? OTHER : 0, line: -1 };
    this.attributesByName.set(name, attribute);
    return attribute;
  }

  /** Sets an attribute of the next edge. An empty `value` counts as none. */
  setValue(attribute: EdgeAttribute, value: string): void {
    if (value === "" || (attribute.rank < 0 && attribute.valueMask >= OTHER)) return;
    this.pendingAttributes[this.pendingCount] = attribute;
    this.pendingValues[this.pendingCount++] = value;
  }

  /** Consumes the attributes that have been set, and returns whether their pair is an edge. */
  evaluatePair(isLoop: boolean): boolean {
    const { pendingAttributes: attributes, pendingValues: values, pendingCount: count } = this;
    this.pendingCount = 0;
    let best = -1;
    for (let i = 0; i < count; i++) {
      const { rank } = attributes[i];
      if (rank >= 0 && (best < 0 || rank < attributes[best].rank)) best = i;
    }
    const weight = best < 0 ? 1 : parseValue(values[best]);
    if (Number.isNaN(weight)) {
      throw this.source.createError(`expected a weight, got ${quoteText(values[best])}`);
    }
    if (isLoop) return false;

    for (let i = 0; i < count; i++) {
      const attribute = attributes[i];
      const value = i === best ? weight : parseValue(values[i]);
      if (attribute.line < 0) attribute.line = this.source.line;
      attribute.valueMask |= value === 0 || value === 1 || value === 2 ? 1 << value : OTHER;
      if (attribute.rank >= 0 && value !== weight) attribute.overriddenBy ??= attributes[best];
    }
    if (weight === 1 || this.options.unitWeights) return true;
    if (weight === 0) this.zeroWeight ??= this.describeInvalid(attributes[best], values[best]);
    else if (weight !== 2)
      this.otherWeight ??= this.describeInvalid(attributes[best], values[best]);
    return false;
  }

  /**
   * Throws if a weight is invalid, or if another attribute could have been meant as the weight.
   * `isComplete` returns whether the file lists all pairs of nodes.
   */
  validate(isComplete: () => boolean): void {
    const attributes = [...this.attributesByName.values()].filter(({ line }) => line >= 0);
    const hasWeights = attributes.some(({ rank }) => rank >= 0);
    const { weight: selectedName, unitWeights } = this.options;
    // `scanPairs` records no attribute for a weight of 1.
    const mayBeUnrecorded = attributes.length === 0 && /^(weight|\d+)$/.test(selectedName ?? "");
    if (selectedName !== undefined && !hasWeights && !mayBeUnrecorded) {
      const names = attributes.slice(0, 10).map(({ name }) => quoteText(name));
      const list = names.length > 0 ? ` (they have ${names.join(", ")})` : "";
      throw this.source.createError(`no edge has the attribute ${quoteText(selectedName)}${list}`, {
        line: 0,
      });
    }

    const candidates = attributes.filter(({ rank }) => rank >= 0 || !hasWeights);
    const indicator = candidates.find(isIndicator);
    const acceptsZeros = this.isSelected && !unitWeights;
    if (indicator !== undefined && !acceptsZeros && isComplete()) {
      const suffix = unitWeights ? " in place of --unit-weights" : "";
      throw this.source.createError(
        `lists every pair of nodes with ${describeAttribute(indicator)} 0 or 1, so the zeros may mean no edge`,
        { line: 0, hint: `give ${formatWeightFlag(indicator)}${suffix} to read them so` },
      );
    }
    if (unitWeights) return;
    this.assertValidWeights(candidates);
    if (!this.isSelected) this.assertSingleCandidate(candidates);
  }

  private describeInvalid(attribute: EdgeAttribute, text: string): InvalidWeight {
    const problem = `weight ${text} is neither 1 (an edge) nor 2 (a non-edge)`;
    return { attribute, reason: this.source.createError(problem).reason };
  }

  private assertValidWeights(candidates: readonly EdgeAttribute[]): void {
    const invalidWeight = this.otherWeight ?? this.zeroWeight;
    if (invalidWeight === undefined) return;
    const { attribute, reason } = invalidWeight;
    if (attribute.valueMask < TWO) {
      if (this.isSelected) return;
      const hint = `${formatWeightFlag(attribute)} reads the zeros as non-edges, and ${UNIT_WEIGHTS_HINT}`;
      throw new ReadError(reason, hint);
    }
    const other = candidates.find(
      ({ overriddenBy, valueMask }) => overriddenBy === attribute && isOnlyDistances(valueMask),
    );
    const otherHint = other && `${formatWeightFlag(other)} takes the weights from there, and `;
    throw new ReadError(reason, `${otherHint ?? ""}${UNIT_WEIGHTS_HINT}`);
  }

  private assertSingleCandidate(candidates: readonly EdgeAttribute[]): void {
    const { source } = this;
    for (const attribute of candidates) {
      const { rank, valueMask, overriddenBy, line } = attribute;
      const description = describeAttribute(attribute);
      const flag = formatWeightFlag(attribute);
      if (overriddenBy !== undefined && isOnlyDistances(valueMask)) {
        const names = `${describeAttribute(overriddenBy)} or ${description}`;
        const hint = `give ${formatWeightFlag(overriddenBy)} or ${flag}`;
        throw source.createError(`the weight could be ${names}, which differ`, { line, hint });
      }
      const hasTwos = isOnlyDistances(valueMask) && valueMask >= TWO;
      if (rank >= 0 || !(hasTwos || isIndicator(attribute))) continue;
      const evidence = hasTwos ? "1 or 2, so it" : "0 or 1, so the zeros may mean no edge and it";
      throw source.createError(`${description} is always ${evidence} could be the weight`, {
        line,
        hint: `give ${flag} if it is, or --unit-weights if every listed pair is an edge`,
      });
    }
  }
}

export const UNIT_WEIGHTS_HINT = "--unit-weights makes every listed pair an edge";

function parseValue(text: string): number {
  const value = parseNumber(text);
  return Number.isNaN(value) ? (BOOLEAN_VALUES.get(text) ?? NaN) : value;
}

function isOnlyDistances(valueMask: number): boolean {
  return (valueMask & (ZERO | OTHER)) === 0;
}

function describeAttribute({ name }: EdgeAttribute): string {
  return /^\d+$/.test(name) ? `column ${name}` : quoteText(name);
}

function formatWeightFlag({ name }: EdgeAttribute): string {
  return formatFlag("--weight", name);
}

/** Whether all values are 0 or 1. The ones of a weight may not have been recorded. */
function isIndicator({ rank, valueMask }: EdgeAttribute): boolean {
  return valueMask === (ZERO | ONE) || (valueMask === ZERO && rank >= 0);
}
