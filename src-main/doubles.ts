/** The same memory, as bytes. */
export const bytesOf = ({ buffer, byteOffset, byteLength }: Float64Array) =>
  Buffer.from(buffer, byteOffset, byteLength);

/** Copies, since a Buffer need not be aligned for doubles. */
export function doublesOf(bytes: Buffer): Float64Array {
  const values = new Float64Array(Math.floor(bytes.length / Float64Array.BYTES_PER_ELEMENT));
  bytes.copy(bytesOf(values));
  return values;
}
