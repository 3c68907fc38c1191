import type { Readable } from 'node:stream';
import { type Arkivum } from '../archive/arkivum.js';
import { type Store } from '../archive/store.js';
import type { ArchiveRecord, Entry, Provenance, StoredRecord } from '../provenance/types.js';
import type { Reporter } from '../reporter.js';
import type { Version } from '../services/types.js';
import type { Digest } from '../source/types.js';
/** Where published things can be read from. */
export interface Sources {
    provenance: Provenance;
    store?: Store;
    /** Asks the service that the entry, or else the identifier, points to. */
    resolve(identifier: string, entry?: Entry): Promise<Version | undefined>;
    /** The archive that a record names, or else the one in the settings. */
    archive(record?: ArchiveRecord): Arkivum | undefined;
    reporter: Reporter;
    signal: AbortSignal;
}
/** One place that may hold a file. `open` gives undefined if it does not. */
export interface Copy {
    from: 'store' | 'repository' | 'archive';
    open(file: StoredRecord, start: number): Promise<Readable | undefined>;
}
export declare const md5Of: (bytes: Buffer) => string;
/** The entry of a version, or for an identifier of the whole item, its newest. */
export declare function entryFor({ entries }: Provenance, identifier: string): Entry | undefined;
export declare const identifierOf: (entry: Entry) => string;
/** Nearest first: the store, the repository, Arkivum. */
export declare function copiesOf(sources: Sources, repository: Copy['open'] | undefined, record: ArchiveRecord | undefined): Copy[];
/** Tries each copy until `use` succeeds with one. `use` gives undefined where the file is not there. */
export declare function fromFirst<T>(copies: readonly Copy[], name: string, reporter: Reporter, use: (copy: Copy) => Promise<T | undefined>): Promise<T>;
/** A crate or an index, whole and checked. */
export declare function readSmall(copies: readonly Copy[], path: string, digest: Digest, reporter: Reporter): Promise<string>;
