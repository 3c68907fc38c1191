import { appendFileSync, renameSync, statSync } from 'node:fs';
import { type Layout, unlessMissing } from './layout.js';

const LOG_BYTES = 16_000_000;

/** The log of steps: a line of JSON each, in `steps.log`, with one older file kept. */
export class Journal {
  private lines: string[] = [];
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly layout: Layout) {}

  note(step: string, md5: string, outcome = 'done'): void {
    this.lines.push(`${JSON.stringify({ time: new Date().toISOString(), step, md5, outcome })}\n`);
    this.timer ??= setTimeout(() => this.flush(), 100);
  }

  flush(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (this.lines.length === 0) return;
    const path = this.layout.path('steps.log');
    try {
      if ((unlessMissing(() => statSync(path).size) ?? 0) > LOG_BYTES) renameSync(path, `${path}.1`);
      appendFileSync(path, this.lines.join(''));
    } catch {
      // A full disk must not stop the eviction that would free it.
    }
    this.lines = [];
  }
}
