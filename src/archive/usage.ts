import { appendFileSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { type Layout, unlessMissing, withFolder } from './layout.js';

/**
 * The bytes in final storage, known without walking it: a file of numbers that any process appends to, and whose
 * sum is the answer. It only decides when to look closer; every eviction counts afresh.
 */
export class Usage {
  private readonly path: string;

  constructor(private readonly layout: Layout) {
    this.path = layout.path('usage');
  }

  add(bytes: number): void {
    appendFileSync(this.path, `${bytes}\n`);
  }

  /** Undefined until the store has been counted once. */
  read(): number | undefined {
    const lines = unlessMissing(() => readFileSync(this.path, 'utf8'))?.split('\n') ?? [];
    if (!lines.some((line) => line.startsWith('='))) return undefined;
    return lines.reduce((sum, line) => sum + (Number(line.replace('=', '')) || 0), 0);
  }

  /** Call before counting: what arrives meanwhile may then be counted twice, but is never missed. */
  forget(): void {
    const old = this.layout.scratch();
    unlessMissing(() => withFolder(old, () => renameSync(this.path, old)));
    rmSync(old, { force: true });
  }

  counted(bytes: number): void {
    appendFileSync(this.path, `=${bytes}\n`);
  }
}
