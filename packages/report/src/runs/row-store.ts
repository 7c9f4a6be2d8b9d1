// Holds the numbers of runs.csv in typed arrays.
//
// A report must bring together the rows of each instance, and a user may have sorted the file or
// joined two files. So all rows are kept until the last is read. As objects, a million rows would
// take most of a gigabyte. Here each takes about 30 bytes, and a text that many rows share is kept once.
import type { Row } from "@steiner12/sweep";
import { Column } from "./column.ts";

/** A point of a sweep's grid, which is a family with its parameters, or else one file. */
export interface ParameterSet extends Pick<Row, "family" | "parameters"> {
  readonly file?: Pick<Row, "edges" | "terminals" | "bestKnown" | "bestKnownLower"> & {
    readonly path: string;
  };
}

/** These columns have only a few values each, so a row need only say which combination it has. */
type RunFlags = Pick<Row, "status" | "claim" | "optimumSource"> & {
  readonly stoppedEarly: boolean;
  readonly isRefuted: boolean;
};

/** The stored fields of the instance that a row belongs to. */
export interface StoredInstance {
  readonly name: string;
  readonly parameterSet: ParameterSet;
  readonly nodes?: number;
  /** The first digits of the hash of its content, or 0 if the row has no hash. */
  readonly content: number;
}

/** The stored fields of a run. */
export interface StoredRun {
  /** The solver's index in `RowStore.solvers`. */
  readonly solver: number;
  readonly flags: RunFlags;
  readonly cost?: number;
  /** The optimum or, if none is proven, the lower bound. */
  readonly denominator?: number;
  readonly seconds?: number;
}

/** This matches a number at the end of a name, such as a seed, if it has no leading zero. */
const LAST_NUMBER = /[1-9]\d{0,8}$/;
/** This many hexadecimal digits fit a double exactly. */
const HASH_DIGITS = 13;
/** This stands for an empty cell. No size, cost or time is negative. */
const MISSING_INDEX = -1;

export class RowStore {
  readonly parameterSets: Dictionary<ParameterSet> = new Dictionary();
  readonly solvers: Dictionary<string> = new Dictionary();
  private readonly flags = new Dictionary<RunFlags>();
  /** The names of the instances without their last number, which the seeds of a parameter set share. */
  private readonly stems = new Dictionary<string>();
  private readonly columns = {
    parameterSet: new Column(),
    stem: new Column(),
    lastNumber: new Column(),
    nodes: new Column(),
    solver: new Column(),
    flags: new Column(),
    content: new Column(),
    cost: new Column(),
    denominator: new Column(),
    seconds: new Column(),
  };

  add(row: Row): void {
    const { instance, family, parameters, solver, status, claim, optimum } = row;
    const { file: path, edges, terminals, bestKnown, bestKnownLower } = row;
    const { columns } = this;
    const lastNumber = LAST_NUMBER.exec(instance)?.[0] ?? "";
    const stem = instance.slice(0, instance.length - lastNumber.length);
    const flags = {
      status,
      claim,
      optimumSource: optimum === undefined ? undefined : (row.optimumSource ?? "bound"),
      stoppedEarly: row.stoppedEarly !== undefined,
      isRefuted: row.refutation !== undefined,
    };
    const file =
      path === undefined ? undefined : { path, edges, terminals, bestKnown, bestKnownLower };
    columns.parameterSet.push(
      this.parameterSets.add(`${family}\n${parameters}`, { family, parameters, file }),
    );
    columns.stem.push(this.stems.add(stem, stem));
    columns.lastNumber.push(Number(lastNumber));
    columns.nodes.push(row.nodes ?? MISSING_INDEX);
    columns.solver.push(this.solvers.add(solver, solver));
    columns.flags.push(this.flags.add(Object.values(flags).join(), flags));
    columns.content.push(Number.parseInt(row.instanceHash?.slice(0, HASH_DIGITS) ?? "", 16) || 0);
    columns.cost.push(row.cost ?? MISSING_INDEX);
    columns.denominator.push(optimum ?? row.lowerBound ?? MISSING_INDEX);
    columns.seconds.push(row.seconds ?? MISSING_INDEX);
  }

  /**
   * The numbers of the rows, with those of each instance next to each other. Parameter sets, and the instances within each, keep the order in which they first came.
   */
  sortRows(): Uint32Array {
    const parameterSets = this.columns.parameterSet.values;
    const rows = new Uint32Array(this.columns.parameterSet.length).map((_, row) => row);
    rows.sort((a, b) => this.compareInstances(a, b) || a - b);
    const firstRow = new Uint32Array(rows.length);
    rows.forEach((row, i) => {
      const isSameInstance = i > 0 && this.compareInstances(rows[i - 1], row) === 0;
      firstRow[row] = isSameInstance ? firstRow[rows[i - 1]] : row;
    });
    return rows.sort(
      (a, b) => parameterSets[a] - parameterSets[b] || firstRow[a] - firstRow[b] || a - b,
    );
  }

  /**
   * Returns zero if two rows are of the same instance. Within a parameter set the hash decides, since a family
   * that ignores its seed gives one instance under many names. Rows without a hash go by their name.
   */
  compareInstances(a: number, b: number): number {
    const { parameterSet, content } = this.columns;
    const order =
      parameterSet.values[a] - parameterSet.values[b] || content.values[a] - content.values[b];
    return order !== 0 || content.values[a] !== 0 ? order : this.compareNames(a, b);
  }

  compareNames(a: number, b: number): number {
    const { stem, lastNumber } = this.columns;
    return stem.values[a] - stem.values[b] || lastNumber.values[a] - lastNumber.values[b];
  }

  getInstance(row: number): StoredInstance {
    const { parameterSet, stem, lastNumber, nodes, content } = this.columns;
    return {
      name: `${this.stems.values[stem.values[row]]}${lastNumber.values[row] || ""}`,
      parameterSet: this.parameterSets.values[parameterSet.values[row]],
      nodes: toOptional(nodes.values[row]),
      content: content.values[row],
    };
  }

  getRun(row: number): StoredRun {
    const { solver, flags, cost, denominator, seconds } = this.columns;
    return {
      solver: solver.values[row],
      flags: this.flags.values[flags.values[row]],
      cost: toOptional(cost.values[row]),
      denominator: toOptional(denominator.values[row]),
      seconds: toOptional(seconds.values[row]),
    };
  }
}

function toOptional(value: number): number | undefined {
  return value === MISSING_INDEX ? undefined : value;
}

/** Numbers each distinct value, in the order in which they first come. */
class Dictionary<Value> {
  readonly values: Value[] = [];
  private readonly indices = new Map<string, number>();

  /** Returns the value's index in `values`. */
  add(key: string, value: Value): number {
    const existingIndex = this.indices.get(key);
    if (existingIndex !== undefined) return existingIndex;
    this.indices.set(key, this.values.length);
    return this.values.push(value) - 1;
  }
}
