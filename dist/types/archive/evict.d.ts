import type { StoreSettings } from '../config/types.js';
import { type Arkivum } from './arkivum.js';
import type { Journal } from './journal.js';
import { type Layout } from './layout.js';
import { type FileState } from './records.js';
import type { Usage } from './usage.js';
export interface Eviction {
    /** Least recently downloaded first. In a dry run: what would be. */
    evicted: {
        name: string;
        md5: string;
        size: number;
        lastUsed: string;
    }[];
    usedBytes: number;
    capacityBytes?: number;
    /** Why the halting condition does not hold, if it does not. */
    shortfall?: string;
}
type Candidate = FileState & {
    md5: string;
};
/** One pass over a store. It removes a file only on the appliance's word, given just before, that it is green. */
export declare class Evictor {
    private readonly parts;
    private readonly settings;
    private readonly dryRun;
    private used;
    private readonly evicted;
    private readonly unsafe;
    constructor(parts: {
        layout: Layout;
        usage: Usage;
        journal: Journal;
        arkivum?: Arkivum;
    }, settings: StoreSettings, dryRun: boolean);
    /** Counts final storage afresh, and gives its files, least recently used first. */
    survey(): Candidate[];
    private remove;
    private confirmAndRemove;
    /** The files that the halting condition is about, and the use at which to halt. */
    private goal;
    private explain;
    run(): Promise<Eviction>;
}
export {};
