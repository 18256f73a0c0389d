import { closeSync, fsyncSync, openSync, writeFileSync } from 'node:fs';
import { explainFileError } from '../file-errors.ts';
import type { Destination } from '../replace-file.ts';

const BLOCK_BYTES = 1 << 18;

/** Gathers short pieces (ASCII, if text) into blocks for an open file, in constant memory. */
export class BlockWriter {
  private readonly block = Buffer.alloc(BLOCK_BYTES);
  private readonly descriptor: number;
  private used = 0;

  constructor(descriptor: number) {
    this.descriptor = descriptor;
  }

  write(piece: string | Buffer): void {
    if (this.used + piece.length > BLOCK_BYTES) this.flush();
    if (typeof piece === 'string') this.block.write(piece, this.used, 'latin1');
    else this.block.set(piece, this.used);
    this.used += piece.length;
  }

  flush(): void {
    writeFileSync(this.descriptor, this.block.subarray(0, this.used));
    this.used = 0;
  }
}

export function writeInBlocks<Result>({ file, partial }: Destination, write: (out: BlockWriter) => Result): Result {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(partial, 'r+');
    const out = new BlockWriter(descriptor);
    const result = write(out);
    out.flush();
    fsyncSync(descriptor);
    return result;
  } catch (error) {
    throw explainFileError(error, file);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
