/** A list of doubles that grows, at eight bytes each. */
export class NumberList {
  length = 0;
  private store: Float64Array;

  /** Room that is never written costs nothing, while growing costs a copy and a garbage collection. */
  constructor(expectedLength = 0) {
    this.store = new Float64Array(expectedLength + 1024);
  }

  push(value: number): void {
    if (this.length === this.store.length) this.reserve(this.length);
    this.store[this.length++] = value;
  }

  /** Adds to the entry at `index`, extending the list with zeros as far as that. */
  addAt(index: number, value: number): void {
    if (index >= this.length) {
      if (index >= this.store.length) this.reserve(index);
      this.length = index + 1;
    }
    this.store[index] += value;
  }

  /** Shares the list's memory. */
  view(): Float64Array {
    return this.store.subarray(0, this.length);
  }

  private reserve(index: number): void {
    const larger = new Float64Array(2 * index);
    larger.set(this.store);
    this.store = larger;
  }
}
