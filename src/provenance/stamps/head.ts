import { buffer } from 'node:stream/consumers';
import { readRange } from '../../source/read.js';
import type { LocalFile } from '../../source/types.js';
import type { Format } from './entries.js';

const FIRST_READ = 16 * 1024;
export const LONGEST_HEAD = 16 * 1024 * 1024;

/** Turns bytes into text and back without changing one, valid or not. */
interface Coding {
  mark: Buffer;
  width: number;
  decode(bytes: Buffer): string;
  encode(text: string): Buffer;
}

// Stamps are ASCII, so Latin-1 serves for UTF-8 and for every legacy code page.
const bytewise = (...mark: number[]): Coding => ({
  mark: Buffer.from(mark),
  width: 1,
  decode: (bytes) => bytes.toString('latin1'),
  encode: (text) => Buffer.from(text, 'latin1'),
});

const MARKED: Coding[] = [
  bytewise(0xef, 0xbb, 0xbf),
  {
    mark: Buffer.from([0xff, 0xfe]),
    width: 2,
    decode: (bytes) => bytes.toString('utf16le'),
    encode: (text) => Buffer.from(text, 'utf16le'),
  },
  {
    mark: Buffer.from([0xfe, 0xff]),
    width: 2,
    decode: (bytes) =>
      Buffer.from(bytes.subarray(0, bytes.length & ~1))
        .swap16()
        .toString('utf16le'),
    encode: (text) => Buffer.from(text, 'utf16le').swap16(),
  },
];

/** The start of a file, as text, without its byte order mark. */
export interface Head {
  text: string;
  isWhole: boolean;
  coding: Coding;
}

export async function readHead(file: LocalFile, most = FIRST_READ): Promise<Head> {
  const size = Math.min(most, file.size);
  const bytes = size === 0 ? Buffer.alloc(0) : await buffer(readRange(file, 0, size - 1));
  const coding = MARKED.find(({ mark }) => mark.equals(bytes.subarray(0, mark.length))) ?? bytewise();
  return { text: coding.decode(bytes.subarray(coding.mark.length)), isWhole: size === file.size, coding };
}

/** Reads on until all that may hold a stamp is there: `length` characters. Undefined if the format doesn't fit. */
export async function readHeader(
  file: LocalFile,
  format: Format,
  first?: Head,
): Promise<(Head & { length: number }) | undefined> {
  let head = first ?? (await readHead(file));
  for (let size = FIRST_READ * 4; ; size *= 4) {
    const length = format.measure(head.text, head.isWhole);
    if (length !== 'more') return length === undefined ? undefined : { ...head, length };
    if (head.isWhole || size > LONGEST_HEAD) return undefined;
    head = await readHead(file, size);
  }
}
