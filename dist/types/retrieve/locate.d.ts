import type { Entry, Manifest, StoredRecord } from '../provenance/types.js';
import type { Version } from '../services/types.js';
import { type Copy, type Sources } from './sources.js';
/** One published version: its files, and where they can be had. */
export interface Located {
    identifier: string;
    kind: Version['kind'];
    title: string;
    stored: StoredRecord[];
    manifest?: Manifest;
    /** What it came from. */
    sources: {
        name: string;
        identifier: string;
    }[];
    copies: Copy[];
}
/** What the entry itself says the service holds. */
export declare function recorded({ files, details, crate }: Entry): StoredRecord[];
/** A version's files as the service holds them, without asking the service. */
export declare function storedWithoutService(sources: Sources, entry: Entry): Promise<StoredRecord[] | undefined>;
/** Asks the service, which knows the newest version; without it, goes by the provenance file and the copies. */
export declare function locate(sources: Sources, identifier: string): Promise<Located>;
