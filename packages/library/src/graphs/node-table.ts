import { InputError, IntList, NameIndex } from "@steiner12/graph";
import { formatValue } from "../values.ts";
import { getContentKey, getNumberKey } from "./keys.ts";

/** The keys of one type of name, and the first node with each. */
class KeyedNodes {
  readonly keys = new NameIndex();
  readonly nodes = new IntList();

  /** Returns the node with `key`. A new key gets the node `nodeCount`. */
  intern(key: string, nodeCount: number): number {
    const { nodes } = this;
    const index = this.keys.intern(key);
    const hasAllNodes = nodes.length === nodeCount;
    if (index === nodes.length) nodes.push(nodeCount);
    // If all names are of this type, the index is the node, which saves a cache miss.
    return hasAllNodes ? index : nodes.items[index];
  }

  /** Returns the node with `key`, or −1. */
  find(key: string | undefined): number {
    const index = key === undefined ? -1 : this.keys.indexOf(key);
    return index < 0 ? -1 : this.nodes.items[index];
  }

  listSortedNodes(): Int32Array {
    return this.keys.getSortedIndices().map((index) => this.nodes.items[index]);
  }
}

/**
 * Numbers a caller's names of nodes from 0, in the order in which they are added.
 *
 * Names are compared as a Map compares its keys, except that arrays with equal items, such as the
 * coordinates [0, 1], are one node. A Map is slow with millions of keys, so it holds only the names
 * that are neither strings, nor numbers, nor such arrays.
 */
export class NodeTable {
  readonly names: unknown[] = [];
  /** Whether the caller listed the nodes. Then equal arrays in that list are different nodes. */
  private readonly isListed: boolean;
  /** The integers from 0 to below this value are small. */
  private readonly integerLimit: number;
  /** For each small integer, its node plus 1, or 0. */
  private integerNodes = new Int32Array(16);
  private readonly numbers = new KeyedNodes();
  private readonly strings = new KeyedNodes();
  private readonly contents = new KeyedNodes();
  /** For the first node with some content, the later nodes with the same content. */
  private readonly equalNodes = new Map<number, number[]>();
  private readonly nodeByIdentity = new Map<unknown, number>();
  private readonly batchKeys: (string | undefined)[] = [];

  /** If `listedNames` is given, those are all the nodes, in that order. */
  constructor(listedNames: readonly unknown[] | undefined, endpointCount: number) {
    this.isListed = listedNames !== undefined;
    this.integerLimit = 2 * (listedNames?.length ?? endpointCount) + 1;
    for (const name of listedNames ?? []) {
      this.intern(name, Array.isArray(name) ? undefined : this.getKey(name));
    }
  }

  /**
   * Writes the node of each of `names` to `nodes`. An unknown name is added, unless the nodes were
   * listed. It takes a batch, so that the cache misses of the lookups overlap.
   */
  convertEndpoints(names: readonly unknown[], nodes: Int32Array): void {
    const keys = this.batchKeys;
    for (let i = 0; i < names.length; i++) keys[i] = this.getKey(names[i]);
    if (keys[0] !== undefined) this.selectKeyedNodes(names[0]).keys.prefetch(keys);
    for (let i = 0; i < names.length; i++) {
      nodes[i] = this.isListed
        ? this.getNode(names[i], "the endpoint", keys[i])
        : this.intern(names[i], keys[i]);
    }
  }

  /** Returns the node of `name`. If there is none, the error calls it by `role`, as in "terminal". */
  getNode(name: unknown, role: string, key: string | undefined = this.getKey(name)): number {
    const node = this.findNode(name, key);
    if (node >= 0) return node;
    const equalNode = this.contents.find(Array.isArray(name) ? key : getContentKey(name));
    if (equalNode >= 0 && !this.equalNodes.has(equalNode)) return equalNode;
    if (equalNode >= 0) throw new InputError(`${role} ${formatValue(name)} equals several nodes`);

    const problem = `${role} ${formatValue(name)} ${this.isListed ? "is not a node" : "is in no edge"}`;
    const similarName = this.names[this.findOfOtherType(name)];
    if (similarName !== undefined) {
      throw new InputError(
        `${problem}: it is a ${typeof name}, and the node ${formatValue(similarName)} a ${typeof similarName}`,
      );
    }
    throw new InputError(
      this.isListed ? problem : `${problem}; if that is intended, pass \`nodes\``,
    );
  }

  /**
   * Returns all nodes: the numbers in ascending order, then the strings sorted, then the others in
   * the order in which they were added. So the order of the edges changes no result for the first two.
   */
  listSortedNodes(): Int32Array {
    const { names, integerNodes, numbers } = this;
    const nodes = new IntList(names.length);
    const otherNumberNodes = numbers.listSortedNodes();
    let next = 0;
    for (let name = 0; name < integerNodes.length; name++) {
      if (integerNodes[name] === 0) continue;
      while (next < otherNumberNodes.length && Number(names[otherNumberNodes[next]]) < name) {
        nodes.push(otherNumberNodes[next++]);
      }
      nodes.push(integerNodes[name] - 1);
    }
    for (const node of otherNumberNodes.subarray(next)) nodes.push(node);
    for (const node of this.strings.listSortedNodes()) nodes.push(node);
    for (let node = 0; nodes.length < names.length; node++) {
      if (typeof names[node] !== "number" && typeof names[node] !== "string") nodes.push(node);
    }
    return nodes.getView();
  }

  /**
   * Throws if two nodes look alike, as 4 and "4" or two objects with equal content do, unless both
   * are in `terminals`. Such a pair is probably a mistake.
   */
  assertNoSimilarNames(terminals: readonly unknown[]): void {
    let terminalSet: Set<unknown> | undefined;
    for (const [node, otherNode] of this.iterateSimilarPairs()) {
      const [name, otherName] = [this.names[node], this.names[otherNode]];
      terminalSet ??= new Set(terminals);
      if (terminalSet.has(name) && terminalSet.has(otherName)) continue;
      const problem =
        typeof name === "object"
          ? `two different objects are both ${formatValue(name)}; use one object for each node, or an array or a string`
          : `the ${typeof name} ${formatValue(name)} and the ${typeof otherName} ${formatValue(otherName)} would be two nodes; use one type`;
      throw new InputError(`${problem}, or list both in \`nodes\` if they do differ`);
    }
  }

  private *iterateSimilarPairs(): Generator<[number, number]> {
    for (const [node, laterNodes] of this.equalNodes) {
      for (const laterNode of laterNodes) yield [node, laterNode];
    }
    const { names } = this;
    if (names.length === this.strings.nodes.length) return;
    for (let node = 0; node < names.length; node++) {
      if (typeof names[node] !== "string" && typeof names[node] !== "bigint") continue;
      const otherNode = this.findOfOtherType(names[node]);
      if (otherNode >= 0) yield [otherNode, node];
    }
  }

  private isSmallInteger(name: unknown): name is number {
    return typeof name === "number" && name >>> 0 === name && name < this.integerLimit;
  }

  /** Returns the key of a string, of a number that is not small, or of a comparable array. */
  private getKey(name: unknown): string | undefined {
    if (typeof name === "string") return name;
    if (this.isSmallInteger(name)) return undefined;
    if (typeof name === "number") return getNumberKey(name);
    return Array.isArray(name) ? getContentKey(name) : undefined;
  }

  private selectKeyedNodes(name: unknown): KeyedNodes {
    if (typeof name === "string") return this.strings;
    return typeof name === "number" ? this.numbers : this.contents;
  }

  private intern(name: unknown, key: string | undefined): number {
    const { names } = this;
    if (key !== undefined) {
      const node = this.selectKeyedNodes(name).intern(key, names.length);
      if (node === names.length) names.push(name);
      return node;
    }
    if (this.isSmallInteger(name)) return this.internInteger(name);
    return this.nodeByIdentity.get(name) ?? this.addByIdentity(name);
  }

  private internInteger(name: number): number {
    if (name >= this.integerNodes.length) {
      const integerNodes = new Int32Array(Math.min(2 * name, this.integerLimit));
      integerNodes.set(this.integerNodes);
      this.integerNodes = integerNodes;
    }
    this.integerNodes[name] ||= this.names.push(name);
    return this.integerNodes[name] - 1;
  }

  private addByIdentity(name: unknown): number {
    const node = this.names.push(name) - 1;
    this.nodeByIdentity.set(name, node);
    const key = getContentKey(name);
    const firstNode = key === undefined ? node : this.contents.intern(key, node);
    if (firstNode === node) return node;
    if (!this.equalNodes.has(firstNode)) this.equalNodes.set(firstNode, []);
    this.equalNodes.get(firstNode)?.push(node);
    return node;
  }

  /** Returns the node that is `name` itself, and not only equal in content, or −1. */
  private findNode(name: unknown, key: string | undefined = this.getKey(name)): number {
    if (this.isSmallInteger(name)) return (this.integerNodes[name] ?? 0) - 1;
    const isKeyed = typeof name === "string" || typeof name === "number";
    return isKeyed ? this.selectKeyedNodes(name).find(key) : (this.nodeByIdentity.get(name) ?? -1);
  }

  /** Finds a number or a string that is written like the number, string or bigint `name`, or −1. */
  private findOfOtherType(name: unknown): number {
    if (typeof name === "number") return this.findNode(String(name));
    if (typeof name !== "string" && typeof name !== "bigint") return -1;
    const numberNode = String(Number(name)) === String(name) ? this.findNode(Number(name)) : -1;
    return numberNode < 0 && typeof name === "bigint" ? this.findNode(String(name)) : numberNode;
  }
}
