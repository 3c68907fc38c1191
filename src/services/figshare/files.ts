import type { Readable } from 'node:stream';
import type { StoredFile } from '../types.js';
import { vanished, type Api } from './api.js';
import { privatePath } from './site.js';
import type { Article, WireFile } from './wire.js';

function stateOf({ status, computed_md5, is_link_only }: WireFile): StoredFile['state'] {
  if (status === undefined || is_link_only) return 'ready';
  if (status === 'created') return 'partial';
  if (/fail|abort|error/i.test(status)) return 'failed';
  // A file can stay at "moving_to_final" for long, with its MD5 known.
  return computed_md5 ? 'ready' : 'checking';
}

export const tidyFolder = (folder = ''): string => folder.replace(/^\/+|\/+$/g, '');

export function toStored(file: WireFile, folder: string | undefined): StoredFile {
  const state = stateOf(file);
  const path = [tidyFolder(folder), file.name].filter(Boolean).join('/').normalize('NFC');
  return {
    id: String(file.id),
    path,
    size: file.size,
    state,
    md5: (state === 'ready' && file.computed_md5?.toLowerCase()) || undefined,
  };
}

/** An article's unpublished files. A file's record does not name its folder; only the article does. */
export class Listing {
  /** The latest record of each file. */
  readonly records = new Map<string, WireFile>();
  readonly folders = new Map<string, string>();
  private readonly path: string;

  constructor(
    private readonly api: Api,
    id: number,
    /** As read a moment ago. */
    private article?: Article,
  ) {
    this.path = privatePath(id);
  }

  async read(): Promise<StoredFile[]> {
    const files = await this.api.getAll<WireFile>(`${this.path}/files`);
    if (!files) throw vanished('The draft');
    for (const { id } of files) {
      const folder = this.article?.folder_structure?.[id];
      if (folder !== undefined) this.folders.set(String(id), folder);
    }
    if (files.some(({ id }) => !this.folders.has(String(id)))) {
      this.article = await this.api.get<Article>(this.path);
      if (!this.article) throw vanished('The draft');
    }
    return files.map((file) => {
      const id = String(file.id);
      this.records.set(id, file);
      this.folders.set(id, this.folders.get(id) ?? this.article?.folder_structure?.[id] ?? '');
      return toStored(file, this.folders.get(id));
    });
  }

  /** Through the API's own host, the only one that may see the token. */
  download(file: StoredFile, start?: number): Readable {
    return this.api.http.download({ url: `/file/download/${file.id}`, transfer: true }, start);
  }
}
