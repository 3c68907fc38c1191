import { rmSync } from 'node:fs';
import pLimit from 'p-limit';
import { namesIn, readJson, type Layout } from '../../archive/layout.js';
import { withLock } from '../../archive/lock.js';
import type { Row } from './model.js';

/** Room for this many files' ids under each article's, so that a file's id tells its article. */
export const FILES_PER_ARTICLE = 1_000_000;

/** The repository's records, as JSON files in the store. Nothing is cached, so processes can share them. */
export class Database {
  private readonly queue = pLimit(1);

  constructor(private readonly layout: Layout) {}

  private path(id: number, ...name: string[]): string {
    return this.layout.path('repository', 'articles', String(id), ...name);
  }

  /** Newest first. */
  ids(): number[] {
    return namesIn(this.layout.path('repository', 'articles'))
      .map(Number)
      .filter(Number.isInteger)
      .sort((a, b) => b - a);
  }

  draft = (id: number): Row | undefined => readJson<Row>(this.path(id, 'draft.json'));

  /** A version counts once the draft says so, which makes publishing one atomic write. */
  version(id: number, number?: number): Row | undefined {
    const newest = this.draft(id)?.version ?? 0;
    return (number ?? newest) <= newest
      ? readJson<Row>(this.path(id, `${number ?? newest}.json`))
      : undefined;
  }

  saveDraft = (row: Row): void => this.layout.write(this.path(row.id, 'draft.json'), JSON.stringify(row));

  saveVersion = (row: Row): void =>
    this.layout.write(this.path(row.id, `${row.version}.json`), JSON.stringify(row));

  remove = (id: number): void => rmSync(this.path(id), { recursive: true, force: true });

  /** The next of a series that never repeats. Call it inside `change`. */
  next(series: 'articles' | number, first: number): number {
    const path =
      series === 'articles' ? this.layout.path('repository', 'last.json') : this.path(series, 'last.json');
    const number = (readJson<number>(path) ?? first - 1) + 1;
    this.layout.write(path, String(number));
    return number;
  }

  change<T>(step: () => T | Promise<T>): Promise<T> {
    return this.queue(() => withLock(this.layout, 'repository', undefined, step));
  }
}
