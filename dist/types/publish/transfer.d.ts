import type { Draft, StoredFile } from '../services/types.js';
import type { LocalFile } from '../source/types.js';
import type { Job } from './job.js';
/** A file that the draft must hold. Without `file` it is there already, and cannot be sent from here. */
export type Expected = {
    path: string;
    size: number;
} & ({
    file: LocalFile;
    md5?: string;
} | {
    file?: undefined;
    md5: string;
});
export declare const expecting: (file: LocalFile, md5?: string) => Expected;
/** Files up to this much are read before any is sent: it costs nothing, and no token leaves the machine. */
export declare const QUICK_BYTES = 32000000;
/** Brings one draft's files to what is expected, and proves it by the service's own MD5s. */
export declare class Transfer {
    private readonly job;
    private readonly draft;
    private readonly label;
    /** The latest listing, less what we removed since. */
    stored: StoredFile[];
    /** Paths whose bytes this run sent. */
    readonly sent: Set<string>;
    bytes: number;
    private readonly sends;
    private readonly known;
    private readonly mine;
    constructor(job: Job, draft: Draft, label: string, 
    /** The latest listing, less what we removed since. */
    stored: StoredFile[]);
    remove(unwanted: (file: StoredFile) => boolean): Promise<void>;
    private md5Of;
    /** The stored file to go on with. Every run picks the same one, so that two runs never remove both. */
    private pick;
    /** Sends what is missing or differs. No file is completed before `gate`. */
    send(expected: readonly Expected[], gate?: () => Promise<unknown>): Promise<void>;
    private inspect;
    private upload;
    /** Lists the files once the service has checked them. A file that nobody here added means a rival run. */
    private settle;
    /** Returns once each expected file is there exactly once with the right MD5; sends a wrong one again. */
    verify(expected: readonly Expected[]): Promise<void>;
    private giveUp;
    /** After meeting a rival: takes back our copy of whatever the rival added first. */
    retreat(): Promise<void>;
}
