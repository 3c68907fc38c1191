import type { Entry } from '../provenance/types.js';
import { type Sources } from './sources.js';
export interface Difference {
    /** The item's name in the provenance file. */
    name: string;
    identifier: string;
    where: 'repository' | 'local' | 'store' | 'archive';
    path?: string;
    what: string;
}
export interface Verified {
    /** How many versions were checked. */
    versions: number;
    differences: Difference[];
}
export interface LocalCheck {
    /** The folder that entries' folders start from. */
    home: string;
    /** A file without the identifiers that were written into it. */
    strip(location: string, content: Buffer): Buffer;
}
/** Compares the provenance file with every copy. A place that cannot be reached is a difference, not the end. */
export declare function verifyEntries(sources: Sources, entries: readonly Entry[], local: LocalCheck | undefined): Promise<Verified>;
