import { createReadStream } from 'node:fs';
import { open, stat } from 'node:fs/promises';
import { pipeline, type Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { InputError } from '../../src-engine/input-error.ts';
import type { ProgressListener } from '../../src-engine/tasks.ts';
import { codeOf, explainFileError } from '../file-errors.ts';
import { chunkDecoder, withNewlines, type ChunkDecoder } from './decode.ts';
import { checkSize, LIMITS } from './limits.ts';

const HEAD_BYTES = 1 << 16;
const BINARY_CHUNK_BYTES = 1 << 20;
/** Small enough that a chunk's rows are dropped before the garbage collector moves them. */
const TEXT_CHUNK_BYTES = 1 << 16;
const HARMLESS_UNPACKED_BYTES = 100e6;

/** A file's content, unpacked if it is gzipped, as a stream that can be read more than once. */
export class TraceFile {
  /** The first bytes and their text, by which a format knows its own. */
  head: Buffer = Buffer.alloc(0);
  headText = '';
  /** Whether the gzip stream ended early. */
  cutOff = false;
  diskBytes = 0;

  private readonly path: string;
  private readonly encoding?: string;
  private readonly progress: ProgressListener;
  private gzipped = false;

  private constructor(path: string, encoding: string | undefined, progress: ProgressListener) {
    this.path = path;
    this.encoding = encoding;
    this.progress = progress;
  }

  static async open(path: string, encoding: string | undefined, progress: ProgressListener): Promise<TraceFile> {
    const file = new TraceFile(path, encoding, progress);
    try {
      await file.readHead();
    } catch (error) {
      throw explainFileError(error, path);
    }
    return file;
  }

  private async readHead(): Promise<void> {
    const status = await stat(this.path);
    if (!status.isFile()) throw new InputError(`${this.path} is a folder, pipe or device: name a file.`);
    this.diskBytes = status.size;
    const handle = await open(this.path);
    const { buffer } = await handle.read(Buffer.alloc(2), 0, 2, 0).finally(() => handle.close());
    this.gzipped = buffer[0] === 0x1f && buffer[1] === 0x8b;
    for await (const chunk of this.chunks(Infinity, HEAD_BYTES)) {
      this.head = Buffer.concat([this.head, chunk]);
      if (this.head.length >= HEAD_BYTES) break;
    }
    this.headText = withNewlines(this.decoder()(this.head));
  }

  get headIsWhole(): boolean {
    return this.head.length < HEAD_BYTES;
  }

  private decoder(): ChunkDecoder {
    return chunkDecoder(this.head, this.encoding);
  }

  async *chunks(limitBytes: number, chunkBytes = BINARY_CHUNK_BYTES): AsyncGenerator<Buffer> {
    checkSize(this.diskBytes, limitBytes);
    const disk = createReadStream(this.path, { highWaterMark: chunkBytes });
    // The pipeline's errors surface in the loop below.
    const content: Readable = this.gzipped ? pipeline(disk, createGunzip({ chunkSize: chunkBytes }), () => {}) : disk;
    let bytes = 0;
    try {
      for await (const chunk of content as AsyncIterable<Buffer>) {
        bytes += chunk.length;
        checkSize(bytes, limitBytes);
        if (bytes > HARMLESS_UNPACKED_BYTES && bytes > LIMITS.packingRatio * disk.bytesRead) {
          throw new InputError(
            `The file unpacks to over ${LIMITS.packingRatio} times its size: unpack it yourself if you trust it.`,
          );
        }
        yield chunk;
        this.progress(Math.min(1, disk.bytesRead / this.diskBytes), 'Reading the file');
      }
    } catch (error) {
      const code = codeOf(error);
      if (code === 'Z_BUF_ERROR') this.cutOff = true;
      else throw code.startsWith('Z_') ? new InputError('The gzip file is damaged: copy it again.') : error;
    }
  }

  /** Runs of whole lines, each ending in \n whatever the file used. */
  async *lineRuns(limitBytes: number): AsyncGenerator<string> {
    const decode = this.decoder();
    let rest = '';
    for await (const chunk of this.chunks(limitBytes, TEXT_CHUNK_BYTES)) {
      const text = rest + decode(chunk);
      // A \r at the very end may be half of a \r\n.
      const end = text.lastIndexOf('\n') + 1 || text.slice(0, -1).lastIndexOf('\r') + 1;
      rest = text.slice(end);
      if (rest.length > LIMITS.lineCharacters) {
        throw new InputError('A line is over a million characters long: give each value a line of its own.');
      }
      if (end) yield withNewlines(text.slice(0, end));
    }
    // Where the file is cut off, so is its last line. Old DOS programs end a file with Ctrl-Z.
    rest = this.cutOff ? '' : (rest + decode()).replace('\x1a', '');
    if (rest) yield withNewlines(`${rest}\n`);
  }

  async bytes(): Promise<Buffer> {
    const chunks: Buffer[] = [];
    for await (const chunk of this.chunks(LIMITS.documentBytes)) chunks.push(chunk);
    return Buffer.concat(chunks);
  }

  async text(): Promise<string> {
    return this.decoder()(await this.bytes());
  }
}
