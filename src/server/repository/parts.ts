import { renameSync, rmSync } from 'node:fs';
import { Readable } from 'node:stream';
import { readBytes, saveHashed } from '../../archive/bytes.js';
import { namesIn, withFolder } from '../../archive/layout.js';
import type { Store } from '../../archive/store.js';

/** Keeps the parts of unfinished uploads. */
export interface Parts {
  /** False, with nothing kept, unless exactly `size` bytes come. */
  receive(token: string, number: number, size: number, bytes: Readable): Promise<boolean>;
  received(token: string): number[];
  /** Joins the parts into a stored file, and gives its MD5. */
  join(token: string, name: string): Promise<string>;
  /** All of an upload's parts, or one. */
  discard(token: string, number?: number): void;
}

export function partsIn(store: Store): Parts {
  const { layout } = store;
  const pathOf = (token: string, number?: number): string =>
    layout.path('repository', 'uploads', token, String(number ?? ''));
  const received = (token: string): number[] =>
    namesIn(pathOf(token))
      .map(Number)
      .sort((a, b) => a - b);
  async function* joined(token: string): AsyncGenerator<Buffer> {
    for (const number of received(token)) yield* readBytes(pathOf(token, number));
  }
  return {
    received,
    async receive(token, number, size, bytes) {
      const [scratch, path] = [layout.scratch(), pathOf(token, number)];
      const isWhole = (await saveHashed(bytes, scratch)).size === size;
      if (isWhole) withFolder(path, () => renameSync(scratch, path));
      else rmSync(scratch);
      return isWhole;
    },
    join: async (token, name) =>
      (await store.add(name, Readable.from(joined(token), { objectMode: false }))).md5,
    discard: (token, number) => rmSync(pathOf(token, number), { recursive: true, force: true }),
  };
}
