/**
 * The types of array that a column can have, from the narrowest to the one that holds any number.
 */
const ARRAY_TYPES = [Int8Array, Int16Array, Int32Array, Float64Array];

/**
 * A growing list of numbers, in the narrowest typed array that holds them all exactly. Most columns
 * of runs.csv have only small integers, which take one or two bytes each.
 */
export class Column {
  length = 0;
  values: Int8Array | Int16Array | Int32Array | Float64Array = new Int8Array(1024);
  private typeIndex = 0;

  push(value: number): void {
    if (this.length === this.values.length) this.reallocate(2 * this.length);
    this.values[this.length] = value;
    // An array that is too narrow changes the value silently, so we read it back.
    while (!Object.is(this.values[this.length], value)) {
      this.typeIndex++;
      this.reallocate(this.values.length);
      this.values[this.length] = value;
    }
    this.length++;
  }

  private reallocate(capacity: number): void {
    const copy = new ARRAY_TYPES[this.typeIndex](capacity);
    copy.set(this.values.subarray(0, this.length));
    this.values = copy;
  }
}
