import { type Layout } from './layout.js';
/** The log of steps: a line of JSON each, in `steps.log`, with one older file kept. */
export declare class Journal {
    private readonly layout;
    private lines;
    private timer;
    constructor(layout: Layout);
    note(step: string, md5: string, outcome?: string): void;
    flush(): void;
}
