/** A copy of `array` with more room. */
export function enlarged<Numbers extends Int32Array | Float64Array>(array: Numbers): Numbers {
  const larger = new (array.constructor as new (length: number) => Numbers)(Math.max(512, 2 * array.length));
  larger.set(array);
  return larger;
}

/** A reusable list of (terminal, value, class) rows, so that the frame loop allocates nothing. */
export class Entries {
  length = 0;
  terminal = new Int32Array(8);
  /** A count of cells, or the time of one. */
  value = new Float64Array(8);
  classIndex = new Int32Array(8);

  push(terminal: number, value: number, classIndex = 0): void {
    if (this.length === this.terminal.length) this.grow();
    this.terminal[this.length] = terminal;
    this.value[this.length] = value;
    this.classIndex[this.length++] = classIndex;
  }

  pushRow(from: Entries, row: number): void {
    this.push(from.terminal[row], from.value[row], from.classIndex[row]);
  }

  pushAll(from: Entries): void {
    while (this.length + from.length > this.terminal.length) this.grow();
    this.terminal.set(from.terminal.subarray(0, from.length), this.length);
    this.value.set(from.value.subarray(0, from.length), this.length);
    this.classIndex.set(from.classIndex.subarray(0, from.length), this.length);
    this.length += from.length;
  }

  dropFirst(count: number): void {
    for (const column of [this.terminal, this.value, this.classIndex]) column.copyWithin(0, count, this.length);
    this.length -= count;
  }

  private grow(): void {
    this.terminal = enlarged(this.terminal);
    this.value = enlarged(this.value);
    this.classIndex = enlarged(this.classIndex);
  }
}
