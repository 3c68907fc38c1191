import type { Readable } from 'node:stream';
import type { StoreSettings } from '../config/types.js';
import { PublishError } from '../errors.js';
import type { Digest } from '../source/types.js';
import { type Arkivum, type Context } from './arkivum.js';
import { Catalogue } from './catalogue.js';
import { type Eviction } from './evict.js';
import { Layout } from './layout.js';
import { type Preview } from './preview.js';
import { type FileState, type Mirrored } from './records.js';
export declare const RECALL_MESSAGE = "The file/s for this item are located in archival storage. The download will take some time to retrieve, please check back later.";
export type Whereabouts = 'temporary' | 'final' | 'recalling' | 'evicted';
/** Files by their MD5. Any number of processes may have one store open. */
export declare class Store {
    readonly settings: StoreSettings;
    private readonly arkivum;
    private readonly context;
    readonly layout: Layout;
    readonly catalogue: Catalogue;
    private readonly journal;
    private readonly usage;
    private readonly shelf;
    private readonly steps;
    private readonly settling;
    private readonly recalls;
    constructor(settings: StoreSettings, arkivum: Arkivum | undefined, context: Context);
    /**
     * Resolves once the bytes are in temporary storage and hashed; the rest runs in the background. Bytes whose MD5
     * is not `expected` are refused.
     */
    add(name: string, bytes: Readable, expected?: string): Promise<Digest>;
    state(md5: string): (FileState & {
        where: Whereabouts;
    }) | undefined;
    holds: (md5: string) => boolean;
    preview: (md5: string) => Preview | undefined;
    /** The bytes, if they are here. `end` is included. It does not count as a download. */
    read(md5: string, range?: {
        start: number;
        end?: number;
    }): Readable | undefined;
    /** Notes a download. A store that may only be read still serves its files. */
    touch(md5: string): Promise<void>;
    noteMirror(md5: string, archive: Mirrored): Promise<void>;
    private folderOf;
    /** With Arkivum as final storage: the file's address there, if the appliance has it at hand. */
    addressOf(md5: string): Promise<string | undefined>;
    private fetchBack;
    /** Brings an evicted file back, once however many ask. Undefined where there is no archive to ask. Never rejects. */
    recall(md5: string, toStore?: boolean): Promise<void> | undefined;
    /** Takes every listed file that is not green a step further. */
    mirrorListed(): Promise<void>;
    evict(dryRun?: boolean): Promise<Eviction>;
    /** Evicts if use has passed the threshold, and always where Arkivum is the final storage. */
    evictIfDue(): Promise<Eviction | undefined>;
    /** Lets background steps finish. */
    close(): Promise<void>;
    private writePreview;
    /** A file stays in temporary storage until both steps are done, which is how they resume after a crash. */
    private settle;
}
export declare const damaged: (name: string) => PublishError;
