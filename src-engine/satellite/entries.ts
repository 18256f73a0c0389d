/** A copy of `array` with twice the room. */
export function doubled<Numbers extends Int32Array | Float64Array>(array: Numbers): Numbers {
  const larger = new (array.constructor as new (length: number) => Numbers)(2 * array.length);
  larger.set(array);
  return larger;
}

/** A reusable list of (terminal, value, class) rows, so that the frame loop allocates nothing. */
export class Entries {
  length = 0;
  terminal = new Int32Array(16);
  /** A count of cells, or the time of one. */
  value = new Float64Array(16);
  classIndex = new Int32Array(16);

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
    for (let row = 0; row < from.length; row++) this.pushRow(from, row);
  }

  dropFirst(count: number): void {
    for (const column of [this.terminal, this.value, this.classIndex]) column.copyWithin(0, count, this.length);
    this.length -= count;
  }

  private grow(): void {
    this.terminal = doubled(this.terminal);
    this.value = doubled(this.value);
    this.classIndex = doubled(this.classIndex);
  }
}
