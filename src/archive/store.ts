import { createReadStream } from 'node:fs';
import type { Readable } from 'node:stream';
import pLimit from 'p-limit';
import type { ArchiveSettings, Environment, StoreSettings } from '../config/types.js';
import type { Reporter } from '../reporter.js';
import type { Digest } from '../source/types.js';
import { CHUNK } from './bytes.js';
import { Journal } from './journal.js';
import { isMd5, Layout } from './layout.js';
import { readState, updateState, writeState } from './records.js';
import { Shelf } from './shelf.js';
import { Steps } from './steps.js';
import { Usage } from './usage.js';

export const RECALL_MESSAGE =
  'The file/s for this item are located in archival storage. The download will take some time to retrieve, please check back later.';

export interface StoreOptions {
  settings: StoreSettings;
  archive?: ArchiveSettings;
  env: Environment;
  reporter: Reporter;
  signal: AbortSignal;
  secrets: readonly string[];
}

/** Files by their MD5. Any number of processes may have one store open. */
export class Store {
  private readonly layout: Layout;
  private readonly journal: Journal;
  private readonly shelf: Shelf;
  private readonly steps: Steps;
  private readonly settling = pLimit(4);

  constructor(private readonly options: StoreOptions) {
    this.layout = new Layout(options.settings.folder);
    this.layout.prepare();
    this.journal = new Journal(this.layout);
    this.shelf = new Shelf(this.layout, new Usage(this.layout));
    this.steps = new Steps(this.journal, options.reporter, (text) => text);
    this.shelf.sweep();
    for (const md5 of this.shelf.unsettled()) this.settle(md5);
  }

  /** Resolves once the bytes are in temporary storage and hashed; the rest runs in the background. */
  async add(name: string, bytes: Readable): Promise<Digest> {
    const digest = await this.shelf.receive(bytes, async ({ md5, size }) => {
      const times = { uploaded: Date.now(), used: Date.now() };
      if (readState(this.layout, md5)) await updateState(this.layout, md5, times);
      else writeState(this.layout, md5, { name, size, ...times });
    });
    this.settle(digest.md5);
    return digest;
  }

  /** Counts as a download. `end` is included. An evicted file starts its recall. */
  async open(
    md5: string,
    range?: { start: number; end?: number },
  ): Promise<Readable | 'recalling' | undefined> {
    const fd = isMd5(md5) ? this.shelf.open(md5) : undefined;
    if (fd === undefined) return undefined;
    await updateState(this.layout, md5, { used: Date.now() });
    return createReadStream('', { fd, highWaterMark: CHUNK, ...range });
  }

  /** Lets background steps finish. */
  async close(): Promise<void> {
    await this.steps.finished();
    this.journal.flush();
  }

  private settle(md5: string): void {
    const { signal } = this.options;
    const job = async (): Promise<void> => {
      await this.steps.attempt('copy', md5, signal, () => this.shelf.copyToFinal(md5));
      this.shelf.leaveTemporary(md5);
    };
    void this.steps.start(`settle ${md5}`, () => this.settling(job), signal);
  }
}

export async function openStore(options: StoreOptions): Promise<Store> {
  return new Store(options);
}
