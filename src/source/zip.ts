import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createWriteStream } from 'node:fs';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import type { TreeFile } from './tree.js';
import type { Digest } from './types.js';

/** Below this, a member is read whole; a stream for each of many small files is slow. */
const SMALL_BYTES = 1_000_000;
/** Below this, starting the compressor costs more than it saves. */
const WORTH_DEFLATING = 2048;
const MODES = { file: 0o644, executable: 0o755, link: 0o777 };

/** Streams files into a zip whose bytes depend on nothing but the arguments. */
export async function writeZip(
  files: readonly TreeFile[],
  destination: string,
  { date, level, signal }: { date: Date; level: number; signal?: AbortSignal },
): Promise<Digest> {
  const { ZipArchive } = await import('archiver');
  const bytes = files.reduce((sum, file) => sum + file.size, 0);
  const archive = new ZipArchive({ zlib: { level }, forceZip64: bytes > 4e9 });
  const hash = createHash('md5');
  let size = 0;
  async function* measure(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    for await (const chunk of chunks) {
      hash.update(chunk);
      size += chunk.length;
      yield chunk;
    }
  }
  const written = pipeline(archive, measure, createWriteStream(destination), { signal });
  const add = async (): Promise<void> => {
    for (const file of files) {
      const entry = { name: file.path, date, mode: MODES[file.kind], store: file.size < WORTH_DEFLATING };
      const source =
        file.size < SMALL_BYTES
          ? await buffer(file.read())
          : Readable.from(file.read(), { objectMode: false });
      if (source instanceof Readable) source.on('error', (error) => archive.destroy(error));
      const added = once(archive, 'entry');
      // The archiver's own method for links stamps them with the time of day.
      const link = file.kind === 'link' ? { type: 'symlink' as const, linkname: String(source) } : {};
      archive.append(source, { ...entry, ...link });
      await added;
    }
    await archive.finalize();
  };
  add().catch((error: Error) => archive.destroy(error));
  await written;
  return { size, md5: hash.digest('hex') };
}
