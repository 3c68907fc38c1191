import { PublishError } from '../errors.js';
import type { FileRecord, Manifest, StoredRecord } from '../provenance/types.js';
import type { Holding, Working } from './holdings.js';
import type { Dataset } from './job.js';
import type { Lineage } from './notes.js';
import type { Session } from './session.js';
/** What all the shards of a round sent. */
export interface Round {
    files: FileRecord[];
    bundles: StoredRecord[];
    lineage: Lineage;
}
export declare function lineageOf(manifest: Manifest): Lineage;
/** The note of the latest `open`. */
export declare const openRound: (notes: Working["notes"]) => {
    lineage: Lineage;
    head?: string;
} | undefined;
export declare const notOpen: (dataset: Dataset) => PublishError;
/** Checks that every shard of the open round arrived and that no two disagree about a name. */
export declare function collectRound(session: Session, dataset: Dataset, working: Working, published?: Holding): Round;
